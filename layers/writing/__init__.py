"""From results to layers and files."""
