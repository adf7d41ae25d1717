"""The component tree, and what is solved on it."""
