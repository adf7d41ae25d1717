"""`make docs`: the tool reference, from the provider itself."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

from .qgis_profile import ROOT, Profile

PAGE = ROOT / "docs" / "tools.md"

_INTRO = """# Tool reference

Generated from the provider by `make docs`. [Outputs](outputs.md) describes the fields of each output.
Parameters marked (a) are under Advanced. Choices are given by their number.
"""
_KINDS = {
    "source": "layer",
    "multilayer": "rasters",
    "sink": "output layer",
    "fileDestination": "output file",
    "string": "text",
    "boolean": "yes or no",
}


def _parameter_row(parameter: Any) -> str:
    kind, default, notes = parameter.type(), parameter.defaultValue(), parameter.help()
    if kind == "enum":
        options = "; ".join(f"{number}: {option}" for number, option in enumerate(parameter.options()))
        notes = f"{options}. {notes}".strip()
    if isinstance(default, (bool, int, float)):
        default = ("yes" if default else "no") if kind == "boolean" else f"{default:g}"
    else:
        default = "optional" if parameter.flags() & parameter.Flag.FlagOptional else "required"
    start = parameter.guiDefaultValueOverride()
    if isinstance(start, (bool, int, float, str)) and start != parameter.defaultValue():
        notes = f"{notes} The dialog starts on `{'yes' if start is True else start}`.".strip()
    mark = " (a)" if parameter.flags() & parameter.Flag.FlagAdvanced else ""
    kind = "choice" if kind == "enum" else _KINDS.get(kind, kind)
    return f"| `{parameter.name()}`{mark} | {parameter.description()} | {kind} | {default} | {notes} |"


def _table(rows: list[str]) -> str:
    return "\n".join(["| Name | Label | Type | Default | Notes |", "|---|---|---|---|---|", *rows])


def page() -> str:
    """Needs a running QgsApplication. Parameters that several tools define alike are listed once."""
    from ..algorithms.provider import TOOLS

    tools = [tool().create() for tool in TOOLS]
    rows = [
        {p.name(): _parameter_row(p) for p in tool.parameterDefinitions() if not p.flags() & p.Flag.FlagHidden}
        for tool in tools
    ]
    every_row = [row for own in rows for row in own.values()]
    shared = [row for row in dict.fromkeys(every_row) if every_row.count(row) > 1]
    parts = [_INTRO.strip()]
    for tool, own in zip(tools, rows):
        values = [f"`{output.name()}`" for output in tool.outputDefinitions() if output.name() not in own]
        common = [f"`{name}`" for name, row in own.items() if row in shared]
        special = [row for row in own.values() if row not in shared]
        parts += [f"## {tool.displayName()}", f"`reliablesiting:{tool.name()}`", *tool.help_paragraphs()]
        parts += [f"[Shared parameters](#shared-parameters): {', '.join(common)}.", _table(special)]
        parts += [f"Values: {', '.join(values)}."] if values else []
    return "\n\n".join([*parts, "## Shared parameters", _table(shared)]) + "\n"


def main() -> None:
    from qgis.core import QgsApplication

    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(Profile(Path(folder)).environment)
        application = QgsApplication([], False)
        application.initQgis()
        PAGE.write_text(page(), encoding="utf-8")
        application.exitQgis()


if __name__ == "__main__":
    main()
