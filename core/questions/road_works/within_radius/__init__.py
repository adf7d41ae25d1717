"""Road works where only routes within a radius count, so that a shortcut can matter as much as a link."""
