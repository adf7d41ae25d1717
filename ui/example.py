"""“Open example”: the example town on the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..i18n import amount, tr
from . import styles
from .palette import GREY, INK, PALE


def open_example(iface: Any) -> dict[str, Any]:
    """Returns its first question, as parameters of “Plan from downloads”."""
    from ..examples import downloads, town

    # The profile outlasts a temporary folder, so a saved project finds the town again.
    folder = Path(QgsApplication.qgisSettingsDirPath(), "reliable_siting_example")
    try:
        town.complete(folder)
    except (OSError, RuntimeError) as error:
        text = tr("The example cannot be written to {path}: {reason}").format(path=folder, reason=error)
        iface.messageBar().pushWarning("Reliable Siting", text)
        return {}
    layers = add_town(QgsProject.instance(), folder)
    canvas = iface.mapCanvas()
    if not QgsProject.instance().crs().isValid():
        QgsProject.instance().setCrs(layers["roads"].crs())
    extent = canvas.mapSettings().layerExtentToOutputExtent(layers["roads"], layers["roads"].extent())
    canvas.setExtent(extent.scaled(1.1))
    canvas.refresh()
    names = {"INPUT": "openstreetmap", "POPULATION": "population", "EXISTING": "clinics", "CANDIDATES": "sites"}
    floods = [layers[Path(name).stem].id() for name in downloads.FLOODS.values()]
    return {**town.FIRST_RUN, "HAZARDS": floods, **{key: layers[name].id() for key, name in names.items()}}


def add_town(project: QgsProject, folder: Path) -> dict[str, QgsMapLayer]:
    """Load the town in `folder` as a group, unless it is there already. Returns its layers by name."""
    from ..examples import downloads, town

    symbols = {
        "clinics": styles.marker("white", 3, "square", INK),
        "sites": styles.marker("white", 2.6, "triangle", INK),
        "homes": styles.marker(GREY, 1.1),
        "roads": styles.line(PALE, 0.4),
        "river": QgsFillSymbol.createSimple({"color": "#a9cfe8", "outline_style": "no"}),
    }
    sources = {name: f"{folder / town.PACKAGE}|layername={name}" for name in symbols}
    sources["flood_depth"] = str(folder / town.RASTER)
    sources["openstreetmap"] = f"{folder / downloads.OSM}|layername=lines"
    sources.update({Path(name).stem: str(folder / name) for name in (downloads.POPULATION, *downloads.FLOODS.values())})
    shown, symbols["openstreetmap"] = ("homes", "roads", "river", "flood_depth"), styles.line(GREY, 0.3)
    loaded = {layer.source(): layer for layer in project.mapLayers().values()}
    group: QgsLayerTreeGroup | None = None
    for name, source in sources.items():
        if source in loaded:
            continue
        if name in symbols:
            layer = QgsVectorLayer(source, name)
            layer.renderer().setSymbol(symbols[name])
        else:
            layer = _flood_layer(source, name) if name.startswith("flood") else QgsRasterLayer(source, name)
        group = group or project.layerTreeRoot().insertGroup(0, tr("Example town"))
        loaded[source] = project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(name in shown)
        node.setExpanded(False)
    return {name: loaded[source] for name, source in sources.items()}


def _flood_layer(source: str, name: str) -> QgsRasterLayer:
    layer, ramp, shader = QgsRasterLayer(source, name), QgsColorRampShader(0, 2), QgsRasterShader()
    stops = ((0, "#f3f8fc"), (2, "#c9e0f0"))
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(depth, QColor(colour), f"{amount(depth)} m") for depth, colour in stops]
    )
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    return layer
