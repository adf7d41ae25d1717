"""`make docs`: the tool reference, from the provider itself."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

from .qgis_profile import ROOT, Profile

PAGE = ROOT / "docs" / "tools.md"

_INTRO = """# Tool reference

Generated from the provider by `make docs`. A parameter is explained where it first occurs, with its default in
brackets. Choices go by their number. Each dialog's help says more, as does `qgis_process help`.
"""
_WITH_FIGURES = ("prepareosmroads", "survivalfromhazard")  # their help holds speeds and presets


def _entry(parameter: Any) -> str:
    text = f"- `{parameter.name()}`: {parameter.description()}{_default(parameter)}."
    options = parameter.options() if parameter.type() == "enum" else []
    choices = "; ".join(f"{number}: {option}" for number, option in enumerate(options)) + "." * bool(options)
    return " ".join(filter(None, (text, choices, parameter.help())))


def _default(parameter: Any) -> str:
    default = parameter.defaultValue()
    if isinstance(default, bool):
        return " (yes)" if default else " (no)"
    if isinstance(default, (int, float)):
        return f" ({default:g})"
    return "" if parameter.flags() & parameter.Flag.FlagOptional else " (required)"


def page() -> str:
    """Needs a running QgsApplication."""
    from ..algorithms.provider import TOOLS

    parts, seen = [_INTRO.strip()], dict[tuple[str, str], str]()
    for tool in (own().create() for own in TOOLS):
        known, entries, shown = [], [], tool.help_paragraphs()[: None if tool.name() in _WITH_FIGURES else 1]
        for own in (own for own in tool.parameterDefinitions() if not own.flags() & own.Flag.FlagHidden):
            key = own.name(), own.description() + own.type()
            if key in seen:
                known.append(f"`{own.name()}`" + (_default(own) or " (none)") * (seen[key] != _default(own)))
            else:
                seen[key] = _default(own)
                entries.append(_entry(own))
        values = [f"`{own.name()}`" for own in tool.outputDefinitions() if not tool.parameterDefinition(own.name())]
        parts += [f"## {tool.displayName()}", f"`reliablesiting:{tool.name()}`", *shown, "\n".join(entries)]
        parts += [f"As above: {', '.join(known)}."] * bool(known) + [f"Values: {', '.join(values)}."] * bool(values)
    return "\n\n".join(filter(None, parts)) + "\n"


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
