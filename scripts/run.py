"""Run a module of the checkout as part of `reliable_siting`, whatever the checkout's folder is called.

Usage: python scripts/run.py benchmarks.whole_runs [arguments]
"""

import runpy
import sys
import tempfile
from pathlib import Path

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "reliable_siting").symlink_to(Path(__file__).resolve().parents[1])
        sys.path[0] = folder
        runpy.run_module(f"reliable_siting.{sys.argv.pop(1)}", run_name="__main__", alter_sys=True)
