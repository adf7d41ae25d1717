"""What the user looks at: styles, the report, the menu and the severity panel."""

from pathlib import Path

ICON = str(Path(__file__).with_name("icon.svg"))
MANUAL = Path(__file__).absolute().parents[1] / "docs" / "manual.html"
