"""Array idioms, progress, memory and threads."""
