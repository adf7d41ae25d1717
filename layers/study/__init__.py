"""A study: all that a run read, with its plans, in memory and as one GeoPackage."""
