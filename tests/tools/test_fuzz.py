"""Our own parsers give a value or a clear error, whatever they are fed."""

import math
import random
from contextlib import suppress

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from reliable_siting.layers import wkb
from reliable_siting.layers.reading.number_text import readings
from reliable_siting.layers.reading.sheets import located_file
from support.gis import path, run

SHAPES = [
    "LineString (0 0, 1 2, 3 4)",
    "LineStringZM (0 0 1 2, 5 5 3 4)",
    "MultiLineString ((0 0, 1 1), (2 2, 3 3, 4 5))",
    "MultiLineStringZ ((0 0 1, 1 1 1))",
    "CompoundCurve (CircularString (0 0, 1 1, 2 0), (2 0, 3 0))",
    "GeometryCollection (Point (1 1), LineString (0 0, 9 9))",
    "Polygon ((0 0, 1 0, 1 1, 0 0))",
    "Point (1 2)",
    "LineString EMPTY",
]
BLOBS = [QgsGeometry.fromWkt(shape).asWkb().data() for shape in SHAPES]
PIECES = [*"0123456789", *"0012..,,  '-+eE%", "999", "−", "٣", "²", "½", "\0", "\u00a0", "\n", "inf", "_", "e999"]


def damaged(rng):
    """Plain lines and points only: those are the ones that we take apart ourselves."""
    blob = bytearray(rng.choice([*BLOBS[:4], BLOBS[7]]))
    for _ in range(rng.randrange(3)):
        blob[rng.randrange(5, min(len(blob), 22))] = rng.choice([0, 1, 2, 255, rng.randrange(256)])
    return bytes(blob[: rng.choice([len(blob), rng.randrange(5, len(blob))])])


@pytest.mark.parametrize("seed", range(5))
def test_damaged_wkb_is_no_shape_and_spoils_no_other(seed):
    rng = random.Random(seed)
    for _ in range(200):
        before, blob, after = rng.choice(BLOBS), damaged(rng), rng.choice(BLOBS)
        xy, count, owner = wkb.read_lines([before, blob, after])
        own = owner.repeat(count)
        assert 16 * (own == 1).sum() <= len(blob)
        assert np.array_equal(xy[own != 1], wkb.read_lines([before, after])[0])
        spots = wkb.read_points([before, blob, after])
        np.testing.assert_array_equal(spots[::2], wkb.read_points([before, after]))
        assert len(blob) >= 21 or np.isnan(spots[1]).all()


def test_only_single_flat_points_are_read_in_bulk():
    texts = ["Point (3 0)", "PointZ (1 2 3)", "MultiPoint ((1 2))", "LineString (0 0, 1 1)", "Point (0 -7.5)"]
    blobs = [QgsGeometry.fromWkt(text).asWkb().data() for text in texts]
    found = wkb.read_points([*blobs, b"", blobs[0][:-1]])
    assert found[[0, 4]].tolist() == [[3, 0], [0, -7.5]]
    assert np.isnan(found[[1, 2, 3, 5, 6]]).all()
    assert wkb.read_points([]).shape == (0, 2)


@pytest.mark.parametrize("blob", BLOBS[:4], ids=SHAPES[:4])
def test_whole_wkb_reads_as_in_qgis(blob):
    shape = wkb.geometry(blob)
    assert wkb.read_lines([blob])[0].tolist() == [[spot.x(), spot.y()] for spot in shape.vertices()]


@pytest.mark.parametrize("seed", range(5))
def test_any_text_is_a_number_or_none(seed):
    rng = random.Random(seed)
    for _ in range(4000):
        text = "".join(rng.choices(PIECES, k=rng.choice([1, 2, 3, 5, 8])))
        found = readings(text).by_mark
        assert not any(map(math.isnan, found.values()))
        assert not found or not set(text) & set("²½_"), text
        if text.isascii() and text.replace(".", "", 1).isdigit():
            assert found["."] == float(text)


@pytest.mark.parametrize("text", ["1" * 50_000 + "x", "1,00" * 20_000, "1 000" * 20_000 + ",", "0." * 30_000], ids=len)
def test_long_text_is_turned_down_without_backtracking(text):
    assert not readings(text).by_mark
    with pytest.raises(QgsProcessingException, match="is not a number"):
        run("solvewithradius", **path(), RADIUS=text)


@pytest.mark.parametrize("seed", range(30))
def test_any_column_gives_a_total_or_names_the_feature(seed):
    rng = random.Random(seed)
    texts = ["1", *("".join(rng.choices(PIECES[: rng.choice([16, 99])], k=rng.randrange(5))) for _ in range(3))]
    try:
        assert 1 <= run("solvemaxexpcover", **path(people=texts))["TOTAL_DEMAND"] < math.inf
    except QgsProcessingException as error:
        assert str(error).startswith("Layer “homes”, field “people”, feature ")


def mangled(rng, text, pieces):
    for _ in range(rng.randrange(1, 4)):
        at = rng.randrange(len(text))
        text = text[:at] + rng.choice(["", *pieces]) + text[at + rng.randrange(4) :]
    return text


@pytest.mark.parametrize("seed", range(5))
def test_any_table_gives_points_or_a_clear_error(tmp_path, seed):
    rng, file, located = random.Random(seed), tmp_path / "homes.csv", 0
    for _ in range(200):
        text = mangled(rng, "name,lon,lat\nA,15.5,45\nB,15.25,45.5\n", [*PIECES, *'";\t\r°:NS', "lon", "x,y"])
        file.write_bytes(text.encode(rng.choice(["utf-8", "utf-16", "cp1252"]), "replace"))
        with suppress(QgsProcessingException):
            found = located_file(file, "", "homes")
            spots = wkb.read_points([blob for blob in found[0].features.wkb if blob] if found else []).tolist()
            assert all(abs(x) <= 360 and abs(y) <= 90 for x, y in spots)
            located += bool(spots)
    assert located > 20


@pytest.mark.parametrize("seed", range(3))
def test_any_overpass_file_gives_roads_or_names_the_file(tmp_path, seed):
    rng, file = random.Random(seed), tmp_path / "town.osm"
    way = '<way id="1"><nd ref="1" lat="1" lon="2"/><nd ref="2"/><tag k="highway" v="road"/></way>'
    for _ in range(15):
        body = mangled(rng, way + '<node id="2" lat="1" lon="3"/>', PIECES)
        file.write_text(f'<osm version="0.6">{body}</osm>', "utf-8")
        try:
            assert run("prepareosmroads", INPUT=str(file))["OUTPUT"].featureCount() == 1
        except QgsProcessingException as error:
            assert "town" in str(error) and "Traceback" not in str(error)
