"""Runs inside desktop QGIS: does what a new user does, and writes down what it finds.

The folder in WALKTHROUGH gets findings.json and screenshots.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
)
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QCoreApplication, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QMenu, QPushButton

FOLDER = Path(os.environ["WALKTHROUGH"])
iface, project, findings = utils.iface, QgsProject.instance(), {}
window = iface.mainWindow()


def wait(until=lambda: True):
    deadline = time.monotonic() + 60
    while time.monotonic() < deadline:
        QCoreApplication.processEvents()
        if until():
            return QCoreApplication.processEvents()
        time.sleep(0.01)
    raise TimeoutError


def screenshot(name):
    iface.mapCanvas().refresh()
    later = time.monotonic() + 0.5
    wait(lambda: time.monotonic() > later and not iface.mapCanvas().isDrawing())
    window.grab().save(str(FOLDER / f"{name}.png"))


def layer(start):
    return next(found for found in project.layerTreeRoot().layerOrder() if found.name().startswith(start))


def legend(shown):
    """How many features are drawn under each legend entry."""
    renderer, context = shown.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(shown))
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    counts = dict.fromkeys(labels.values(), 0)
    renderer.startRender(context, shown.fields())
    for feature in shown.getFeatures():
        context.expressionContext().setFeature(feature)
        for key in renderer.legendKeysForFeature(feature, context) & labels.keys():
            counts[labels[key]] += 1
    renderer.stopRender(context)
    return counts


def look(shown):
    aliases = [shown.attributeDisplayName(index) for index in shown.attributeList()]
    return {"legend": legend(shown), "count": shown.featureCount(), "aliases": aliases, "labels": shown.labelsEnabled()}


def our_menus():
    return [menu for menu in window.findChildren(QMenu) if menu.title() == "Reliable Siting"]


def menu_actions():
    return {action.text(): action for action in our_menus()[0].actions() if action.text()}


def first_result():
    actions = menu_actions()
    findings["menu"] = list(actions)
    actions["Open example"].trigger()
    actions["Open example"].trigger()
    findings["example"] = [shown.name() for shown in project.layerTreeRoot().layerOrder()]

    def press_run():
        dialog = next(w for w in QgsApplication.topLevelWidgets() if isinstance(w, QgsProcessingAlgorithmDialogBase))
        dialog.algorithmFinished.connect(lambda *_: QTimer.singleShot(300, dialog.close))
        dialog.runButton().click()

    QTimer.singleShot(500, press_run)
    iface.messageBar().currentItem().findChild(QPushButton).click()
    wait(lambda: len(project.mapLayers()) == len(findings["example"]) + 3)
    findings["bar"] = [item.text() for item in iface.messageBar().items()]
    findings["order"] = [shown.name() for shown in project.layerTreeRoot().layerOrder()]
    findings["first"] = {name: look(layer(name)) for name in ("Facilities", "Coverage of demand", "Coverage of roads")}
    screenshot("first_result")


def slider():
    panel, demand = window.findChild(QDockWidget, "ReliableSitingSeverity"), layer("Coverage of demand")
    panel.slider.setValue(60)
    findings["slider"] = {
        "answer": panel.answer.text(),
        "readout": panel.readout.text(),
        "covered": sum(row["demand"] for row in demand.getFeatures() if row["cover_prob"] > 0.6),
        "cut_off": sum(row["cover_prob"] <= 0.6 for row in demand.getFeatures()),
        "down": sum(row["survival"] <= 0.6 for row in layer("Coverage of roads").getFeatures()),
        "demand": legend(demand),
        "roads": legend(layer("Coverage of roads")),
    }
    screenshot("severity")
    panel.reset.click()
    findings["after_reset"] = look(demand)
    findings["views"] = {}
    for name in demand.styleManager().styles():
        demand.styleManager().setCurrentStyle(name)
        findings["views"][name] = sum(legend(demand).values()) == demand.featureCount()
    project.layerTreeRoot().removeChildNode(project.layerTreeRoot().children()[0])
    wait()
    findings["slider_without_result"] = panel.slider.isEnabled()


def town():
    return dict(INPUT=layer("roads"), DEMAND=layer("homes"), PROBABILITY_FIELD="survival", DEMAND_FIELD="people")


def other_tools_saved_and_reopened():
    before = set(project.mapLayers())
    runs = {
        "buildcomponenttree": ({}, ["TREE.gpkg", "DISCONNECTORS.gpkg"]),
        "checknetwork": ({"NEAR_MISS": 150}, ["LINKS.gpkg", "PROBLEMS.gpkg"]),
        "survivalfromhazard": ({"HAZARD": layer("flood_depth"), "FRAGILITY": 1, "DISPERSION": 0.6}, ["OUTPUT.gpkg"]),
        "solvemaxexpcover": (
            {"EXISTING": layer("clinics"), "SCENARIO_FIELDS": ["quake"]},
            ["FACILITIES.shp", "COVERAGE.geojson", "LINKS.shp"],
        ),
    }
    for tool, (parameters, files) in runs.items():
        outputs = {file.split(".")[0]: str(FOLDER / f"{tool}_{file}") for file in files}
        processing.runAndLoadResults(f"reliablesiting:{tool}", {**town(), **parameters, **outputs})
        screenshot(tool)

    def looks():
        return {shown.name(): look(shown) for key, shown in project.mapLayers().items() if key not in before}

    findings["saved"] = looks()
    panel = window.findChild(QDockWidget, "ReliableSitingSeverity")
    findings["disasters"] = [panel.disaster.itemText(index) for index in range(panel.disaster.count())]
    panel.slider.setValue(30)
    project.write(str(FOLDER / "project.qgz"))
    project.clear()
    findings["bar_after_clearing"] = [item.title() for item in iface.messageBar().items()]
    iface.addProject(str(FOLDER / "project.qgz"))
    wait()
    findings["messages"] = [item.title() + item.text() for item in iface.messageBar().items()]
    wait(lambda: panel.results.count())
    findings["slider_reopened"] = (panel.slider.value(), panel.reset.isEnabled())
    panel.slider.setValue(50)
    panel.reset.click()
    findings["reopened"] = looks()


def in_dialog(title, name, **choices):
    """Open a tool from the menu, change only `choices`, run it, and note what the user then sees."""
    seen = {}

    def fill_in_and_run():
        dialog = next(
            w
            for w in QgsApplication.topLevelWidgets()
            if isinstance(w, QgsProcessingAlgorithmDialogBase) and w.isVisible()
        )
        dialog.grab().save(str(FOLDER / f"dialog_{name}.png"))
        for key, value in choices.items():
            dialog.mainWidget().setParameters({key: value.id() if hasattr(value, "id") else value})
        dialog.algorithmFinished.connect(
            lambda _, results: seen.update(results=results) or QTimer.singleShot(300, dialog.close)
        )
        dialog.runButton().click()
        if dialog.messageBar().items():
            findings["errors"].append(f"{title}: {dialog.messageBar().currentItem().text()}")
            dialog.close()

    QTimer.singleShot(300, fill_in_and_run)
    menu_actions()[f"{title}…"].trigger()
    screenshot(f"tutorial_{name}")
    groups = [node for node in project.layerTreeRoot().children() if node.name()[0].isdigit()]
    findings["tutorial"][name] = {
        "values": {key: value for key, value in seen.get("results", {}).items() if isinstance(value, (int, float))},
        "top": project.layerTreeRoot().children()[0].name(),
        "shown": [group.name() for group in groups if group.isVisible()],
    }


def tutorial():
    project.clear()
    menu_actions()["Open example"].trigger()
    findings["tutorial"], sites = {}, dict(EXISTING=layer("clinics"), CANDIDATES=layer("sites"))
    in_dialog("Plan from downloads", "quick", MODE=1, MINUTES=15, **sites)
    panel = window.findChild(QDockWidget, "ReliableSitingSeverity")
    panel.slider.setValue(2)
    findings["years"] = panel.explanation.text()
    screenshot("years")
    panel.reset.click()
    in_dialog("Prepare OpenStreetMap roads", "roads", MODE=1)
    in_dialog("Check network", "check")
    in_dialog("Demand from a population raster", "people")
    in_dialog("Estimate link survival from a hazard", "defaults")
    in_dialog("Estimate link survival from return periods", "floods")
    in_dialog("Evaluate facilities", "today", EXISTING=sites["EXISTING"], RADIUS=15, STRATEGY=1)
    in_dialog("Solve with radius R", "plan", **sites, CATCHMENTS=temporary(), ALLOCATION=temporary())
    for dock in window.findChildren(QDockWidget):
        if dock.windowTitle() == "Results Viewer":
            dock.hide()
    iface.messageBar().clearWidgets()
    screenshot("readme")
    in_dialog("Evaluate facilities", "test", DEPENDENCY=2)
    in_dialog("Solve for a target or a budget", "target", **sites, TARGET=75)
    fields = dict(CAPACITY_FIELD="capacity", OPENING_COST_FIELD="cost", EXISTING_CAPACITY_FIELD="capacity")
    in_dialog("Solve with capacities and costs", "cost", **sites, **fields, PENALTY=50)
    panel.slider.setValue(1)
    findings["served"] = panel.readout.text()
    panel.reset.click()
    findings["shortage"] = list(legend(layer("Coverage of demand")))
    plan = next(shown for shown in project.layerTreeRoot().layerOrder() if shown.name().startswith("Facilities (k"))
    in_dialog("Strengthen roads on a budget", "works", EXISTING=plan, BUDGET=500, RANKING=temporary())
    findings["works"] = {
        name: look(layer(name)) for name in ("Roads to strengthen", "Gain of each", "Coverage of demand")
    }


def temporary():
    return QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)


def batch():
    dialog = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("reliablesiting:solvemaxexpcover")
    )
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(False)
    panel.addRow()
    context = processing.tools.dataobjects.createContext()
    for row, wrappers in enumerate(panel.wrappers):
        values = {**town(), "K": row + 1}
        for name, value in values.items():
            wrapper = next(wrapper for wrapper in wrappers if wrapper.parameterDefinition().name() == name)
            wrapper.setParameterValue(value, context)
        for column, name in panel.column_to_parameter_definition.items():
            if name == "FACILITIES":
                panel.tblParameters.cellWidget(row + 1, column).setValue(str(FOLDER / f"batch{row + 1}.gpkg"))
    dialog.show()
    dialog.runAlgorithm()
    assert not dialog.messageBar().items(), [item.text() for item in dialog.messageBar().items()]
    wait(lambda: (FOLDER / "batch2.gpkg").exists() and not QgsApplication.taskManager().countActiveTasks())
    dialog.close()


def unload_and_reload():
    def traces():
        wait()
        return {
            "provider": QgsApplication.processingRegistry().providerById("reliablesiting") is not None,
            "menus": len(our_menus()),
            "panels": len(window.findChildren(QDockWidget, "ReliableSitingSeverity")),
            "modules": any(name.startswith("reliable_siting") for name in sys.modules),
            "styles": len(layer("Coverage of demand").styleManager().styles()),
        }

    window.findChild(QDockWidget, "ReliableSitingSeverity").slider.setValue(70)
    utils.unloadPlugin("reliable_siting")
    findings["unloaded"] = traces()
    project.removeMapLayer(layer("Component tree").id())
    utils.loadPlugin("reliable_siting")
    utils.startPlugin("reliable_siting")
    findings["reloaded"] = traces()
    findings["rerun"] = processing.run("reliablesiting:solvemaxexpcover", {**town(), "K": 1})["FACILITY_COUNT"]


def main():
    findings["errors"] = []
    sys.excepthook = lambda *error: findings["errors"].append("".join(traceback.format_exception(*error)))
    try:
        window.resize(1400, 860)
        window.findChild(QDockWidget, "Browser").hide()
        window.resizeDocks(
            [window.findChild(QDockWidget, "Layers")], [400], iface.mapCanvas().horizontalScrollBar().orientation()
        )
        for step in (first_result, slider, other_tools_saved_and_reopened, batch, unload_and_reload, tutorial):
            step()
    except Exception:
        findings["errors"].append(traceback.format_exc())
    (FOLDER / "findings.json").write_text(json.dumps(findings, indent=1))
    os._exit(0)


QTimer.singleShot(1000, main)
