import os
import shutil
from pathlib import Path

import pytest

from reliable_siting.scripts import package
from reliable_siting.scripts.qgis_profile import Profile


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def findings(request, folder):
    """Of the module's SCRIPT, with the installed ZIP. Set SCREENSHOTS to a folder to keep its pictures."""
    profile = Profile(folder)
    shutil.unpack_archive(package.build(folder), profile.plugins)
    try:
        return profile.desktop(Path(__file__).with_name(request.module.SCRIPT))
    finally:
        for picture in folder.glob("*.png") if os.environ.get("SCREENSHOTS") else []:
            shutil.copy(picture, os.environ["SCREENSHOTS"])
