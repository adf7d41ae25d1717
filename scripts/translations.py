"""`make translations`: bring the .ts files up to date with the source, and compile them with Qt's lrelease."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from .package import ROOT, shipped_files


def source_texts() -> list[str]:
    """The argument of every call to `tr`, in order of first use."""
    texts = []
    for path in shipped_files():
        if path.suffix == ".py":
            nodes = ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8")))
            calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
            texts += [ast.literal_eval(call.args[0]) for call in sorted(calls, key=lambda c: (c.lineno, c.col_offset))]
    return list(dict.fromkeys(texts))


def update(path: Path, texts: list[str]) -> int:
    """Keep the translations that are still in use. Returns how many are missing."""
    root = ElementTree.parse(
        path, ElementTree.XMLParser(target=ElementTree.TreeBuilder(insert_comments=True))
    ).getroot()
    (context,) = root.findall("context")
    known = {}
    for message in context.findall("message"):
        known[message.findtext("source")] = message.findtext("translation")
        context.remove(message)
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")
    return sum(not known.get(text) for text in texts)


def main() -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
    if not lrelease:
        raise SystemExit("lrelease is missing. On Debian it is in qttools5-dev-tools.")
    for path in sorted((ROOT / "i18n").glob("*.ts")):
        print(f"{path.name}: {update(path, source_texts())} texts to translate")
        subprocess.run([lrelease, "-silent", str(path)], check=True)


if __name__ == "__main__":
    main()
