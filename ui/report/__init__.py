"""The REPORT output: one HTML page with inline SVG, no script and no outside file."""
