"""Routes within a radius, and how reliable they are."""
