import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import MEMORY, chances, column, path, points, roads, run


@pytest.mark.parametrize("radius", [None, 300])
@pytest.mark.parametrize(
    ("dependency", "expected"), [(0, [1, 0.9, 0.3, 0.3]), (1, [1, 0.9, 0.3, 0.18]), (2, [1, 0.9, 0.27, 0.162])]
)
def test_the_three_dependencies(dependency, expected, radius):
    result = run(
        "evaluatefacilities",
        **path(district=["west", "west", "east"]),
        EXISTING=points([(0, 0)]),
        DEPENDENCY=dependency,
        GROUP_FIELD="district",
        SAMPLES=3000,
        RADIUS=radius,
        LINKS=MEMORY,
    )
    exact = sum(chance * people for chance, people in zip(expected, (10, 20, 30, 40)))
    assert (result["STANDARD_ERROR"] > 0) == (dependency > 0)
    assert result["EXPECTED_DEMAND"] == approx(exact, abs=3 * result["STANDARD_ERROR"] + 1e-9)
    assert column(result["COVERAGE"], "cover_prob") == approx(expected, abs=0.03)
    assert column(result["LINKS"], "cover_prob") == approx(expected[1:], abs=0.03)
    assert column(result["FACILITIES"], "gain") == approx([result["EXPECTED_DEMAND"]])


def test_the_pieces_of_a_feature_fail_together():
    found = chances(roads([[(0, 0), (400, 0)]], survival=[0.5]), (0, 0), [(100, 0), (200, 0), (400, 0)], DEPENDENCY=2)
    assert found == [approx(0.5, abs=0.05)] * 3
    assert len(set(found)) == 1


def test_the_seed_decides():
    def value(seed):
        return run("evaluatefacilities", **path(), EXISTING=points([(0, 0)]), DEPENDENCY=2, SEED=seed, SAMPLES=50)[
            "EXPECTED_DEMAND"
        ]

    assert value(1) == value(1) != value(2)


def test_groups_need_a_field_and_sites_are_required():
    with pytest.raises(QgsProcessingException, match="GROUP_FIELD"):
        run("evaluatefacilities", **path(), EXISTING=points([(0, 0)]), DEPENDENCY=1)
    with pytest.raises(QgsProcessingException, match="“points” has no usable site"):
        run("evaluatefacilities", **path(), EXISTING=points([]))


def test_one_way_streets_without_a_radius_get_a_warning():
    result = run("evaluatefacilities", **path(), EXISTING=points([(300, 0)]), DEFAULT_DIRECTION=0)
    assert result["EXPECTED_DEMAND"] == approx(67)
    assert "only with a radius" in result["warnings"]
