"""From lines and points to a network with demand and sites on it."""
