import pytest

from reliable_siting.examples import town as example_town


@pytest.fixture(autouse=True)
def _tools(provider):
    """Every test here needs the provider."""


@pytest.fixture(scope="session")
def town_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    example_town.write(folder)
    return folder


@pytest.fixture(scope="session")
def town_layer(town_folder):
    return lambda name: f"{town_folder / example_town.PACKAGE}|layername={name}"


@pytest.fixture
def town(town_layer):
    return {"INPUT": town_layer("roads"), "DEMAND": town_layer("homes"), "DEMAND_FIELD": "people"}
