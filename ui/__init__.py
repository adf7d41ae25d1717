"""What the user looks at: styles, words, the report, and what dialogs start on."""

from pathlib import Path

ICON = str(Path(__file__).with_name("icon.svg"))
MANUAL = Path(__file__).absolute().parents[1] / "docs" / "manual.html"
