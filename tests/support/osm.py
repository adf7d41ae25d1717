"""Files of roads near 27° E, 1° N. Node n lies n thousandths of a degree east."""

import json

ROAD = {"highway": "residential"}


def tags(given):
    return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in given.items())


def node(number, lat=0, **given):
    return f'<node id="{number}" lon="{27 + abs(number) / 1000}" lat="{1 + lat / 1000}">{tags(given)}</node>'


def way(number, refs, more="", **given):
    stops = "".join(f'<nd ref="{ref}"/>' for ref in refs)
    return f'<way id="{number}" {more}>{stops}{tags(given or ROAD)}</way>'


def osm(folder, *elements, name="town.osm"):
    (folder / name).write_text('<?xml version="1.0"?>\n<osm version="0.6">\n' + "\n".join(elements) + "\n</osm>")
    return str(folder / name)


def geojson(folder, *features):
    rows = [
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": places}}
        for kind, places, values in features
    ]
    (folder / "roads.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": rows}))
    return str(folder / "roads.geojson")
