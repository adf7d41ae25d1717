"""Each kind of download, and the wiki's rules."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from reliable_siting.examples import downloads
from support.gis import column, layer, points, run, saved

FIELDS = ("speed", "direction", "elevated", "no_stop")


def ways(**columns):
    count = len(next(iter(columns.values())))
    return layer(
        "LineString", [f"LineString (0 {row}, 99 {row})" for row in range(count)], way=list(range(count)), **columns
    )


def prepared(source, **parameters):
    output = run("prepareosmroads", INPUT=source, **parameters)["OUTPUT"]
    return {road["way"]: tuple(road[name] for name in FIELDS) for road in output.getFeatures()}


def tagged(tags, mode=0, **parameters):
    bag = ",".join(f'"{key}"=>"{value}"' for key, value in (tag.split("=") for tag in tags.split("|")))
    return prepared(ways(other_tags=[bag, '"highway"=>"road"']), MODE=mode, **parameters).get(0)


@pytest.mark.parametrize(
    ("tags", "by_car", "on_foot"),
    [
        ("natural=coastline", False, False),
        ("highway=construction", False, False),
        ("highway=residential", True, True),
        ("highway=footway", False, True),
        ("highway=footway|access=yes", False, True),
        ("highway=path|motor_vehicle=yes", True, True),
        ("highway=motorway", True, False),
        ("highway=motorway|foot=yes", True, True),
        ("highway=trunk|motorroad=yes", True, False),
        ("highway=service|access=private", False, False),
        ("highway=service|access=no|foot=yes", False, True),
        ("highway=service|access=no|motorcar=destination", True, False),
        ("highway=track|vehicle=no|motor_vehicle=agricultural", False, True),
        ("highway=primary|foot=no", True, False),
        ("route=ferry", True, True),
        ("route=ferry|motor_vehicle=no", False, True),
        ("route=ferry|foot=yes|bicycle=yes", False, True),
        ("route=ferry|ferry=footway", False, True),
        ("route=ferry|foot=yes|motorcar=yes", True, True),
        ("route=ferry|foot=yes|ferry=primary", True, True),
    ],
)
def test_who_may_use_a_way(tags, by_car, on_foot):
    assert [tagged(tags, mode) is not None for mode in (0, 1)] == [by_car, on_foot]


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ("highway=motorway", (50, "forward", 0, 1)),
        ("highway=motorway|oneway=no", (50, "both", 0, 1)),
        ("highway=primary_link|junction=roundabout", (35, "forward", 0, 0)),
        ("highway=tertiary|oneway=-1|bridge=viaduct", (30, "backward", 1, 1)),
        ("highway=tertiary|oneway=true|bridge=no|tunnel=yes", (30, "forward", 0, 1)),
        ("highway=track|bridge=low_water_crossing", (15, "both", 0, 1)),
        ("route=ferry", (10, "both", 0, 1)),
    ],
)
def test_directions_bridges_and_stops(tags, expected):
    assert tagged(tags) == expected


@pytest.mark.parametrize(
    ("limit", "speed"),
    [
        ("70", 70),
        ("45 mph", 72.42),
        ("50 km/h", 50),
        ("5 knots", 9.26),
        ("60;80", 60),
        ("walk", 6),
        ("DE:zone30", 30),
        ("RO:urban", 50),
        ("none", 130),
        ("None", 40),
        ("DE:rural", 100),
        ("RO:motorway", 130),
        ("signals", 40),
        ("FR:rural", 80),
        ("fast", 40),
    ],
)
def test_speed_limits(limit, speed):
    assert tagged(f"highway=primary|maxspeed={limit}")[0] == approx(speed, abs=0.01)


def test_speeds_can_be_changed_and_a_walker_ignores_limits_and_one_ways():
    assert tagged("highway=primary|maxspeed=90|oneway=yes", mode=1) == (4, "both", 0, 0)
    assert tagged("highway=primary|maxspeed=90", LIMIT_SHARE=50)[0] == 45
    assert [tagged(f"highway={name}", SPEEDS="Track=7, service=0") for name in ("track", "service")] == [
        (7, "both", 0, 0),
        None,
    ]
    for wrong in ("track", "trak=5", "track=-1", "track=7,5"):
        with pytest.raises(QgsProcessingException, match="SPEEDS.*does not fit"):
            tagged("highway=track", SPEEDS=wrong)


def test_a_geofabrik_shapefile(tmp_path):
    source = ways(
        fclass=["primary", "track_grade2", "unknown", "footway"],
        **dict(oneway=list("FTBB"), maxspeed=[0, 25, 0, 0], bridge=list("FTFF"), tunnel=list("FFTF")),
    )
    expected = {0: (40, "forward", 0, 0), 1: (25, "backward", 1, 1), 2: (20, "both", 0, 1)}
    assert prepared(saved(source, tmp_path / "gis_osm_roads_free_1.shp")) == expected


def test_an_osmnx_geopackage_with_lists(tmp_path):
    edges = ways(
        highway=["['residential', 'tertiary']", "primary", "['steps', 'residential']"],
        **dict(
            oneway=[True, False, False],
            maxspeed=["", "['30 mph', '25 mph']", "nan"],
            bridge=["nan", "['yes', nan]", ""],
        ),
    )
    saved(points([(0, 0)], highway=["crossing"]), tmp_path / "graph.gpkg", "nodes")
    saved(edges, tmp_path / "graph.gpkg", "edges")
    assert prepared(str(tmp_path / "graph.gpkg")) == {0: (20, "forward", 0, 0), 1: (approx(40.2336), "both", 1, 1)}


def test_an_export_with_a_field_per_key_logs_what_is_dropped_or_unread(tmp_path):
    source = ways(
        HIGHWAY=["primary", None, "steps", "service"], motor_vehicle=[None] * 3 + ["no"], oneway=["sometimes"] * 4
    )
    result = run("prepareosmroads", INPUT=saved(source, tmp_path / "hot.shp"))
    assert "Ways dropped: 3. By reason: no road (1), highway=steps (1), motor_vehicle=no (1)." in result["log"]
    assert "oneway=sometimes (1)" in result["warnings"]


def test_a_bare_osm_file(town_folder, tmp_path):
    result = run("prepareosmroads", INPUT=str(town_folder / downloads.OSM))
    assert (result["OUTPUT"].featureCount(), sum(column(result["OUTPUT"], "elevated"))) == (453, 3)
    assert "no road (1)" in result["log"]
    (tmp_path / "cut.osm").write_bytes((town_folder / downloads.OSM).read_bytes()[:-9000])
    with pytest.raises(QgsProcessingException, match="cannot be read to its end"):
        run("prepareosmroads", INPUT=str(tmp_path / "cut.osm"))


def speeds(source, **parameters):
    result = run("prepareosmroads", INPUT=source, **parameters)
    return column(result["OUTPUT"], "speed"), result["warnings"]


@pytest.mark.parametrize("field", ["TYPE", "class", "jenis"])
def test_classes_are_found_by_their_values(field):
    source = ways(label=["Track", "A", "B", "C"], **{field: ["primary", "Living Street", "construction", "footway"]})
    assert speeds(source) == ([40, 10], "")


@pytest.mark.parametrize(("field", "given"), [("ROAD_CLASS", None), ("highway", None), ("orde", "ORDE")])
def test_a_national_layer_has_classes_of_its_own(field, given):
    source = ways(**{field: ["Jalan Arteri", "Jalan Lokal", "Setapak", None]})
    found, warnings = speeds(source, CLASS_FIELD=given)
    assert found == [20] * 4
    assert "jalan arteri (1)" in warnings and "(SPEEDS)" in warnings
    assert speeds(source, CLASS_FIELD=given, SPEEDS="Jalan Arteri=60, jalan lokal=25, setapak=0")[0] == [60, 25, 20]


def test_without_classes_every_line_is_a_road():
    found, warnings = speeds(ways(width=[3.5, 7.0]), SPEEDS="road=35")
    assert found == [35, 35]
    assert "every line is a road at 35 km/h" in warnings and "(CLASS_FIELD)" in warnings


def test_tunnels_and_ferries_are_passages():
    source = ways(
        highway=["primary", "primary", None, "primary"],
        tunnel=["yes", "building_passage", None, "None"],
        route=[None, None, "ferry", None],
    )
    assert column(run("prepareosmroads", INPUT=source)["OUTPUT"], "passage") == ["tunnel", None, "ferry", None]


@pytest.mark.parametrize("nothing", ["None", "NULL", "nan", "N/A", "0.0", "False", "n", "keine"])
def test_only_a_known_word_makes_a_bridge(nothing):
    assert prepared(ways(highway=["road"], bridge=[nothing], tunnel=[nothing])) == {0: (20, "both", 0, 0)}


def test_too_many_bridges_get_a_warning():
    assert "75 % of the ways are bridges" in speeds(ways(highway=["road"] * 4, bridge=[1, 1, 1, 0]))[1]


def test_a_long_merged_edge_is_no_bridge():
    shapes = ["LineString (0 0, 3000 0)", "LineString (0 9, 3000 9)", "LineString (0 20, 60 20)"]
    source = layer("LineString", shapes, highway=["road"] * 3, bridge=["yes"] * 3, osmid=["[2, 3]", "4", "[5, 6]"])
    result = run("prepareosmroads", INPUT=source)
    assert column(result["OUTPUT"], "elevated") == column(result["OUTPUT"], "no_stop") == [0, 1, 1]
    assert "simplify=False" in result["warnings"]


@pytest.mark.parametrize("duration", ["00:06", "0:06:00", "6", "6 min", "PT6M"])
@pytest.mark.parametrize("mode", [0, 1])
def test_a_ferry_takes_its_duration(duration, mode):
    assert tagged(f"route=ferry|duration={duration}", mode)[0] == approx(0.99, rel=1e-3)


@pytest.mark.parametrize("tag", ["duration=long", "duration=00:00:01", "maxspeed=XX:odd"])
def test_a_speed_that_cannot_be_read_is_listed(tag):
    found, warnings = speeds(ways(other_tags=['"route"=>"ferry","{}"=>"{}"'.format(*tag.split("="))]))
    assert found == [10]
    assert tag.partition("=")[0] in warnings


def test_a_download_that_holds_no_road():
    with pytest.raises(QgsProcessingException, match=r"no way that can be used.*no road \(1\)"):
        prepared(ways(other_tags=['"waterway"=>"river"']))
    with pytest.raises(QgsProcessingException, match=r"no way that can be used.*highway=steps \(1\)"):
        prepared(ways(highway=["steps"]))
