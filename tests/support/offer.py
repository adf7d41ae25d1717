"""What the plugin offers to scripts and models, as plain data that a release can be pinned with."""

import inspect

from qgis.core import QgsExpressionContextUtils, QgsRenderContext, QgsVectorLayer, QgsWkbTypes

from reliable_siting import core

from .gis import MEMORY, column, run

_NETWORK = dict(INPUT="roads.geojson", DEMAND="homes.geojson", DEMAND_FIELD="people")
_SITES = dict(CANDIDATES="sites.geojson", EXISTING="clinic.geojson")
_ONE_WAY = dict(DIRECTION_FIELD="way", VALUE_FORWARD="F", VALUE_BACKWARD="B", VALUE_BOTH="2")
CALLS = {
    "check": ("checknetwork", dict(INPUT="roads.geojson", NEAR_MISS=60)),
    "hazard": ("survivalfromhazard", dict(INPUT="roads.geojson", HAZARD="flood.asc", MEDIAN=0.5, DISPERSION=0.6)),
    "threshold": ("survivalfromhazard", dict(INPUT="roads.geojson", HAZARD="flood.asc", FRAGILITY=1, EXEMPT="kmh>40")),
    "tree": ("buildcomponenttree", _NETWORK),
    "cover": ("solvemaxexpcover", dict(_NETWORK, K=3)),
    "disasters": ("solvemaxexpcover", dict(_NETWORK, **_SITES, SCENARIO_FIELDS=["quake"], SCENARIO_WEIGHTS="3,1", K=2)),
    "radius": ("solvewithradius", dict(_NETWORK, RADIUS=250)),
    "minutes": (
        "solvewithradius",
        dict(_NETWORK, **_SITES, **_ONE_WAY, STRATEGY=1, SPEED_FIELD="kmh", RADIUS=0.6, K=2),
    ),
    "capacities": (
        "solvecapacitated",
        dict(_NETWORK, **_SITES, CAPACITY=150, CAPACITY_FIELD="beds", OPENING_COST=40),
    ),
    "evaluate": ("evaluatefacilities", dict(_NETWORK, EXISTING="sites.geojson", RADIUS=200)),
    "sampled": ("evaluatefacilities", dict(_NETWORK, EXISTING="clinic.geojson", DEPENDENCY=2, SAMPLES=50, SEED=3)),
}


def with_files(parameters, folder):
    is_file = lambda value: str(value).endswith((".geojson", ".asc"))  # noqa: E731
    return {name: str(folder / value) if is_file(value) else value for name, value in parameters.items()}


def parameter(definition):
    facts = {
        "type": definition.type(),
        "default": definition.defaultValue(),
        "optional": bool(definition.flags() & definition.Flag.FlagOptional),
    }
    for fact in ("options", "minimum", "maximum", "dataTypes", "allowMultiple", "parentLayerParameterName"):
        if hasattr(definition, fact):
            value = getattr(definition, fact)()
            facts[fact] = list(map(int, value)) if fact == "dataTypes" else value
    return facts


def tools(provider):
    return {
        tool.name(): {
            "parameters": {definition.name(): parameter(definition) for definition in tool.parameterDefinitions()},
            "outputs": {output.name(): output.type() for output in tool.outputDefinitions()},
        }
        for tool in provider.algorithms()
    }


def signatures():
    return {
        name: [
            [argument.name, argument.kind.name, None if argument.default is argument.empty else repr(argument.default)]
            for argument in inspect.signature(getattr(core, name)).parameters.values()
        ]
        for name in core.__all__
    }


def answer(provider, call, folder):
    """The values of one of `CALLS`, and the shape and columns of each of its layers."""
    tool, parameters = CALLS[call]
    sinks = [output.name() for output in provider.algorithm(tool).parameterDefinitions() if output.type() == "sink"]
    sinks = [name for name in sinks if name != "AREAS"]  # needs a field that these calls do not give
    results = run(tool, **with_files(parameters, folder), **dict.fromkeys(sinks, MEMORY))
    del results["log"], results["warnings"]
    return {name: table(value) if isinstance(value, QgsVectorLayer) else value for name, value in results.items()}


def table(layer):
    return {
        "shape": QgsWkbTypes.displayString(layer.wkbType()),
        "types": {field.name(): int(field.type()) for field in layer.fields()},
        "columns": {name: column(layer, name) for name in layer.fields().names()},
    }


def look(layer):
    """What a saved project must bring back of a layer."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    legend = dict.fromkeys(labels.values(), 0)
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        for key in renderer.legendKeysForFeature(feature, context) & labels.keys():
            legend[labels[key]] += 1
    renderer.stopRender(context)
    return {
        "legend": legend,
        "aliases": {name: alias for name, alias in layer.attributeAliases().items() if alias},
        "styles": sorted(layer.styleManager().styles()),
        "properties": {
            key: layer.customProperty(key) for key in layer.customPropertyKeys() if key.startswith("reliable_siting/")
        },
    }
