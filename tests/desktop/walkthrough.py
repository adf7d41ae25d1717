"""Runs inside desktop QGIS: uses the tools' dialogs and their layers as a user does, and notes what it finds."""

import sys

import processing
from in_desktop import FOLDER, choose, findings, iface, menus, planner, run, screenshot, settle, show_tab, wait, window
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
)
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtWidgets import QDockWidget, QLabel, QTreeWidget

project = QgsProject.instance()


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


def texts(menu):
    return [action.text() for action in menu.actions() if action.text()]


def opened_dialog(title):
    choose("Tools", f"{title}…")
    wait()
    return next(own for own in window.findChildren(QgsProcessingAlgorithmDialogBase) if own.isVisible())


def starts_on(dialog):
    """Layers go by name."""
    values = {name: wrapper.parameterValue() for name, wrapper in dialog.mainWidget().wrappers.items()}
    named = {name: project.mapLayer(own).name() if project.mapLayer(str(own)) else own for name, own in values.items()}
    return {name: own for name, own in named.items() if isinstance(own, (str, int, float)) and own != ""}


def in_dialog(title, name, **choices):
    """Open a tool from the menu, change only `choices`, run it, and note what the user then sees."""
    dialog, seen = opened_dialog(title), {}
    seen.update(
        start=starts_on(dialog), is_modal=dialog.isModal(), bar=[own.text() for own in dialog.messageBar().items()]
    )
    seen["labels"] = [
        label.text() for label in dialog.findChildren(QLabel) if label.visibleRegion().boundingRect().height()
    ]
    dialog.grab().save(str(FOLDER / f"dialog_{name}.png"))
    if choices.pop("runs", True):
        for key, value in choices.items():
            dialog.mainWidget().setParameters({key: value.id() if hasattr(value, "id") else value})
        dialog.algorithmFinished.connect(lambda _, results: seen.update(results=results))
        dialog.runButton().click()
        wait(lambda: "results" in seen and dialog.runButton().isEnabled(), 60)
        results = seen.pop("results")
        seen["values"] = {key: value for key, value in results.items() if isinstance(value, (int, float))}
    dialog.close()
    screenshot(f"after_{name}")
    groups = [node for node in project.layerTreeRoot().children() if node.name()[0].isdigit()]
    seen.update(
        top=project.layerTreeRoot().children()[0].name(), shown=[own.name() for own in groups if own.isVisible()]
    )
    findings.setdefault("dialogs", {})[name] = seen


def slider_of_results():
    """The Planner's tab for layers that a tool has written."""
    choose("Planner")
    show_tab(planner().start_tabs, "Result layers")
    wait(planner().results.results.count)
    return planner().results


def first_result():
    (menu,) = menus()
    findings["menu"], findings["tools"] = texts(menu), texts(menu.actions()[2].menu())
    for _ in range(2):
        choose("Open example")
    findings["example"] = [shown.name() for shown in project.layerTreeRoot().layerOrder()]
    in_dialog("Solve with radius R", "first", K=4, RADIUS=1500, REPORT=str(FOLDER / "report.html"))
    wait(lambda: len(project.mapLayers()) == len(findings["example"]) + 3)
    viewer = next(dock for dock in window.findChildren(QDockWidget) if dock.windowTitle() == "Results Viewer")
    findings["report"] = viewer.findChild(QTreeWidget).topLevelItem(0).text(0)
    viewer.hide()
    findings["bar"] = [item.text() for item in iface.messageBar().items()]
    findings["order"] = [shown.name() for shown in project.layerTreeRoot().layerOrder()]
    findings["first"] = {name: look(layer(name)) for name in ("Facilities", "Coverage of demand", "Coverage of roads")}


def slider():
    panel, demand = slider_of_results(), layer("Coverage of demand")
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
    panel = slider_of_results()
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


def tool_by_tool():
    project.clear()
    choose("Open example")
    sites = dict(EXISTING=layer("clinics"), CANDIDATES=layer("sites"))
    in_dialog("Plan from downloads", "quick", MODE=1, MINUTES=15, **sites)
    panel = slider_of_results()
    panel.slider.setValue(2)
    findings["years"] = panel.explanation.text()
    panel.reset.click()
    in_dialog("Plan from downloads", "quick_again", runs=False)
    in_dialog("Evaluate facilities", "after_quick", runs=False)
    in_dialog("Ask a study", "asked", K=4)
    in_dialog("Prepare OpenStreetMap roads", "roads", MODE=1)
    in_dialog("Check network", "check")
    in_dialog("Demand from a population raster", "people")
    in_dialog("Estimate link survival from a hazard", "defaults")
    in_dialog("Estimate link survival from return periods", "floods")
    in_dialog("Evaluate facilities", "today", EXISTING=sites["EXISTING"], RADIUS=15, STRATEGY=1)
    in_dialog("Solve with radius R", "plan", **sites, CATCHMENTS=temporary(), ALLOCATION=temporary())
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
    in_dialog("Plan from downloads", "last")
    planner().open_last.trigger()
    settle()
    findings["last_run"] = planner().answer.text()


def temporary():
    return QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)


def batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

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
            "menus": len(menus()),
            "panels": len(window.findChildren(QDockWidget, "ReliableSitingPlanner")),
            "modules": any(name.startswith("reliable_siting") for name in sys.modules),
            "styles": len(layer("Coverage of demand").styleManager().styles()),
        }

    slider_of_results().slider.setValue(70)
    utils.unloadPlugin("reliable_siting")
    findings["unloaded"] = traces()
    project.removeMapLayer(layer("Component tree").id())
    utils.loadPlugin("reliable_siting")
    utils.startPlugin("reliable_siting")
    choose("Planner")
    findings["reloaded"] = traces()
    findings["rerun"] = processing.run("reliablesiting:solvemaxexpcover", {**town(), "K": 1})["FACILITY_COUNT"]


run(first_result, slider, other_tools_saved_and_reopened, batch, unload_and_reload, tool_by_tool)
