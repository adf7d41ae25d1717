"""From layers to checked arrays: tables, values, lines, points and rasters."""
