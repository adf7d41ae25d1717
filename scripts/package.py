"""`make package`: the ZIP for QGIS's plugin manager. It also runs by itself in any Python, as on Windows."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_TOP_FILES = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md")
_FOLDERS = ("algorithms", "core", "layers", "planner", "ui", "i18n", "examples", "docs")
_SUFFIXES = {".py", ".svg", ".css", ".qm", ".model3", ".md", ".html", ".png"}
_CONTACT_FIELDS = ("email", "homepage", "repository", "tracker")


def shipped_files() -> list[Path]:
    """Relative to the checkout. A list of what goes in keeps stray files out."""
    found = (path.relative_to(ROOT) for folder in _FOLDERS for path in (ROOT / folder).rglob("*"))
    wanted = [path for path in found if path.suffix in _SUFFIXES and not any(part[0] == "." for part in path.parts)]
    return [*map(Path, _TOP_FILES), *sorted(wanted)]


def metadata() -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"reliable_siting-{metadata()['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            # A fixed date and mode make the same tree give the same ZIP.
            entry = zipfile.ZipInfo(f"reliable_siting/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(ROOT / "dist"))
    unfilled = [field for field in _CONTACT_FIELDS if not metadata()[field]]
    if unfilled:
        print(f"Before publishing, fill in metadata.txt: {', '.join(unfilled)}.", file=sys.stderr)
