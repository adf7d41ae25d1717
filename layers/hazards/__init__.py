"""How hard a hazard hits each road or site, and cutting roads where that changes."""
