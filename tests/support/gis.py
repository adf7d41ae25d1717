"""Small layers, and tools run on them through `processing.run`."""

import numpy as np
import processing
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

UTM = "EPSG:32633"
ORIGIN = (500_000, 5_000_000)
MEMORY = "TEMPORARY_OUTPUT"
_TYPES = {int: "integer", float: "double", str: "string", bool: "boolean"}
_OUTPUTS = {
    "buildcomponenttree": ["TREE", "DISCONNECTORS"],
    "strengthenroads": ["UPGRADES", "RANKING", "COVERAGE", "CURVE"],
    "checknetwork": ["LINKS", "PROBLEMS"],
    **dict.fromkeys(
        ("survivalfromhazard", "survivalfromreturnperiods", "prepareosmroads", "demandfromraster"), ("OUTPUT",)
    ),
}


def layer(kind, shapes, crs=UTM, name="layer", origin=ORIGIN, **columns):
    """`shapes` are WKT or None, in metres from `origin`."""
    types = {key: {type(value) for value in values if value is not None} for key, values in columns.items()}
    fields = "".join(
        f"&field={key}:{_TYPES[kinds.pop() if len(kinds) == 1 else float]}" for key, kinds in types.items()
    )
    result = QgsVectorLayer(f"{kind}?crs={crs or UTM}{fields}", name, "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs))
    features = []
    for row, wkt in enumerate(shapes):
        feature, shape = QgsFeature(result.fields()), QgsGeometry.fromWkt(wkt or "")
        shape.translate(*origin)
        feature.setGeometry(shape)
        feature.setAttributes([values[row] for values in columns.values()])
        features.append(feature)
    assert result.dataProvider().addFeatures(features)[0]
    result.updateExtents()
    return result


def roads(lines, **options):
    """From lists of vertices; survival is 1 unless given."""
    shapes = [f"LineString ({', '.join(f'{x} {y}' for x, y in line)})" for line in lines]
    return layer("LineString", shapes, **{"name": "roads", "survival": [1.0] * len(lines), **options})


def points(xy, **options):
    return layer("Point", [f"Point ({x} {y})" for x, y in xy], **{"name": "points", **options})


def raster(path, cells, crs=UTM, corner=None, cell=10, kind=gdal.GDT_Float32, size=None, at=(0, 0)):
    """`cells` is one band or a list of bands; by default the lower left corner is the origin."""
    bands = np.array(cells, dtype=float, ndmin=3)
    rows, columns = size or bands.shape[1:]
    left, top = corner or (ORIGIN[0], ORIGIN[1] + rows * cell)
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, len(bands), kind, ["TILED=YES", "SPARSE_OK=YES", "BIGTIFF=YES"]
    )
    file.SetGeoTransform((left, cell, 0, top, 0, -cell))
    file.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    for number, band in enumerate(bands, 1):
        file.GetRasterBand(number).SetNoDataValue(-9999)
        file.GetRasterBand(number).WriteRaster(*at, *band.shape[::-1], band.tobytes(), buf_type=gdal.GDT_Float64)
    return str(path)


def reprojected(source, crs):
    target = QgsCoordinateReferenceSystem(crs)
    transform = QgsCoordinateTransform(source.crs(), target, QgsCoordinateTransformContext())
    result = source.materialize(QgsFeatureRequest())
    for feature in source.getFeatures():
        shape = feature.geometry()
        shape.transform(transform)
        result.dataProvider().changeGeometryValues({feature.id(): shape})
    result.setCrs(target)
    return result


def saved(source, path, table=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    if table:
        options.layerName = table
    if table and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)[0]
    return f"{path}|layername={table}" if table else str(path)


def opened(output):
    result = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "output")
    assert result.isValid()
    return result


def column(output, name):
    return [None if isinstance(row[name], QVariant) else row[name] for row in opened(output).getFeatures()]


def positions(output):
    """Points as whole metres from the origin."""
    spots = [feature.geometry().asPoint() for feature in opened(output).getFeatures()]
    return [(round(spot.x() - ORIGIN[0]), round(spot.y() - ORIGIN[1])) for spot in spots]


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.lines.append(text)


def run(tool, context=None, feedback=None, **parameters):
    """Without a project. Results also hold the "log" and the "warnings"."""
    feedback = feedback or Feedback()
    outputs = dict.fromkeys(_OUTPUTS.get(tool, ["FACILITIES", "COVERAGE"]), MEMORY)
    parameters = {"PROBABILITY_FIELD": "survival", **outputs, **parameters}
    results = processing.run(
        f"reliablesiting:{tool}", parameters, context=context or QgsProcessingContext(), feedback=feedback
    )
    return {**results, "log": "\n".join(feedback.lines), "warnings": "\n".join(feedback.warnings)}


def run_while(meanwhile, tool, context, **parameters):
    """As on the desktop, where the user goes on working between the start of a run and its work."""
    algorithm, feedback = QgsApplication.processingRegistry().createAlgorithmById(f"reliablesiting:{tool}"), Feedback()
    assert algorithm.prepare(parameters, context, feedback)
    meanwhile()
    results = algorithm.runPrepared(parameters, context, feedback)
    algorithm.postProcess(context, feedback)
    return results


def chances(network, site, targets, **parameters):
    """The chance that a facility at `site` reaches each of `targets`."""
    site, targets = (points(spots) if isinstance(spots, list) else spots for spots in ([site], targets))
    return column(
        run("evaluatefacilities", INPUT=network, EXISTING=site, DEMAND=targets, **parameters)["COVERAGE"], "cover_prob"
    )


PATH_NODES = [(0, 0), (100, 0), (200, 0), (300, 0)]
PATH_LINES = [list(pair) for pair in zip(PATH_NODES, PATH_NODES[1:])]


def path(survival=(0.9, 0.3, 0.6), people=(10, 20, 30, 40), **road_columns):
    """The worked example of the docs, whose optima for k = 1 to 4 are 67, 87, 99 and 100."""
    return {
        "INPUT": roads(PATH_LINES, survival=list(survival), **road_columns),
        "DEMAND": points(PATH_NODES, name="homes", people=list(people)),
        "DEMAND_FIELD": "people",
    }
