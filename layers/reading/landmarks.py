"""A table of landmarks: the places and the water that tell a reader where a map is.

A row has a `kind` and perhaps a `name`. A place is a point, `water` a polygon, and a `river` or the `coast` a line.
"""

KIND, NAME = "kind", "name"
WATER, RIVER, COAST = "water", "river", "coast"

PLACE_METRES = {"city": 5000, "town": 2000, "suburb": 1000, "village": 900, "quarter": 700}
PLACE_METRES.update(neighbourhood=400, hamlet=400)
"""OpenStreetMap's kinds of places, with how far from its point each may be taken to reach."""
