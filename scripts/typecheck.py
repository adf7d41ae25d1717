"""mypy on the source, as the package `reliable_siting`, whatever the checkout's folder is called."""

import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    linked = Path(__file__).parents[1]
    command = [
        "mypy",
        "--config-file",
        str(linked / "pyproject.toml"),
        "--cache-dir",
        str(linked.resolve() / ".mypy_cache"),
    ]
    sys.exit(subprocess.call([sys.executable, "-m", *command, "-p", "reliable_siting"], cwd=linked.parent))
