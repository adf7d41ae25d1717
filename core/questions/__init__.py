"""The questions that can be asked, each with its formulation."""
