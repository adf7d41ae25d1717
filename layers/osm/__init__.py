"""OpenStreetMap ways, from any of the usual downloads, as roads that can be travelled."""
