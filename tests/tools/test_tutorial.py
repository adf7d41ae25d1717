"""The docs' figures are the product's. The tutorial's are checked in real dialogs, in tests/desktop."""

import re

from reliable_siting.scripts.qgis_profile import ROOT


def test_the_python_page(capsys):
    code = re.search(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL)[1]
    exec(code, {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]
