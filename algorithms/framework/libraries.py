"""Advice for a QGIS whose Python lacks a library, or has one that does not load."""

from __future__ import annotations

import importlib
import sys

from qgis.core import QgsProcessingException

from ...i18n import tr

# scipy itself can import while its compiled parts cannot.
_NEEDED = ("numpy", "scipy", "scipy.sparse.csgraph", "scipy.spatial", "scipy.special")


def require_libraries(modules: tuple[str, ...] = _NEEDED) -> None:
    for module in modules:
        name = module.partition(".")[0]
        try:
            importlib.import_module(module)
        except (ImportError, OSError, ValueError, AttributeError) as error:
            if isinstance(error, ModuleNotFoundError) and error.name == name:
                problem = tr("This needs the Python package “{name}”, which your QGIS lacks.")
            else:
                problem = tr("This needs the Python package “{name}”, which your QGIS has but cannot load ({reason}).")
            text = f"{problem} {_way_out()} {tr('Then restart QGIS.')}"
            raise QgsProcessingException(text.format(name=name, reason=str(error).strip()[:300])) from None


def _way_out() -> str:
    if sys.platform == "darwin":
        return tr(
            "Some QGIS packages for macOS came without a working {name}. Install the newest release of QGIS, or QGIS "
            "with {name} from conda-forge or MacPorts."
        )
    if sys.platform == "win32":
        return tr("Install or reinstall python3-{name} in the OSGeo4W setup.")
    return tr(
        "Install or reinstall python3-{name}. For Flatpak, run: flatpak run --command=pip3 org.qgis.qgis install "
        "--user {name}."
    )
