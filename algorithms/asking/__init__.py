"""The one way from a study's ground and a question to an answer. The tools and the Planner all come here."""
