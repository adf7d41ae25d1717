"""Makes the checkout importable as `reliable_siting`, whatever its folder is called."""

import atexit
import gc
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SCRATCH = Path(tempfile.mkdtemp(prefix="reliable-siting-tests-"))
atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)
(SCRATCH / "reliable_siting").symlink_to(ROOT)
sys.path[:0] = [str(SCRATCH), "/usr/share/qgis/python/plugins"]

os.environ["QT_QPA_PLATFORM"] = "offscreen"
for variable in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
    os.environ[variable] = str(SCRATCH / variable)


@pytest.fixture(scope="session")
def data():
    """The folder of outside data with known answers, which is not part of the repository."""
    folder = Path(os.environ.get("RELIABLE_SITING_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("no outside data; set RELIABLE_SITING_DATA")
    return folder


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    from qgis.analysis import QgsNativeAlgorithms

    from reliable_siting.algorithms.provider import ReliableSitingProvider

    registry = qgis_app.processingRegistry()
    if not registry.providerById("native"):
        registry.addProvider(QgsNativeAlgorithms())
    provider = ReliableSitingProvider()
    registry.addProvider(provider)
    yield provider
    _delete_what_outlives_the_tests()


def _delete_what_outlives_the_tests():
    """QGIS keeps the traceback of each refused run, and so a test's layers. Freed after its exit, they crash it."""
    from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingFeatureSource
    from qgis.PyQt import sip

    gc.collect()
    for kind in (QgsProcessingFeatureSource, QgsProcessingContext, QgsMapLayer):
        for left in [own for own in gc.get_objects() if issubclass(type(own), kind)]:
            if not sip.isdeleted(left) and sip.ispyowned(left):
                sip.delete(left)


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A throw-away QGIS profile with the checkout enabled in it, for `qgis_process`."""
    from reliable_siting.scripts.qgis_profile import Profile

    return Profile.with_checkout(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def town_folder(tmp_path_factory):
    from reliable_siting.examples import town

    folder = tmp_path_factory.mktemp("town")
    town.write(folder)
    return folder


@pytest.fixture(scope="session")
def town_layer(town_folder):
    return lambda name: f"{town_folder}/town.gpkg|layername={name}"


@pytest.fixture
def town(town_layer):
    return {"INPUT": town_layer("roads"), "DEMAND": town_layer("homes"), "DEMAND_FIELD": "people"}
