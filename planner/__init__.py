"""The menu, and the Planner: a dock that asks a study one question after another, through the tools' own code."""
