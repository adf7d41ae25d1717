"""A throw-away QGIS profile, and `qgis_process` or the desktop run in it. The user's own profile is never touched."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
_DESKTOP_SETTINGS = r"""[PythonPlugins]
reliable_siting=true
processing=true
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
"""


class Profile:
    def __init__(self, folder: Path) -> None:
        """The plugin is looked for in `folder / "plugins"`."""
        self.folder, self.plugins = folder, folder / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)
        (folder / "runtime").mkdir(mode=0o700, exist_ok=True)
        self.environment = {
            **{key: value for key, value in os.environ.items() if key not in ("VIRTUAL_ENV", "PYTHONPATH")},
            # QGIS takes its packages from the first python3 on the path, which must be the system's.
            "PATH": f"{Path(os.environ.get('QGIS_PYTHON', '/usr/bin/python3')).parent}{os.pathsep}{os.environ['PATH']}",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "QGIS_PLUGINPATH": str(self.plugins),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(folder / "runtime"),
            **{f"XDG_{kind}_HOME": str(folder / kind.lower()) for kind in ("CONFIG", "DATA", "CACHE")},
        }

    @classmethod
    def with_checkout(cls, folder: Path) -> Profile:
        profile = cls(folder)
        (profile.plugins / "reliable_siting").symlink_to(ROOT)
        profile.enable()
        return profile

    def enable(self) -> None:
        self.call([self._program(), "plugins", "enable", "reliable_siting"]).check_returncode()

    def command(self, algorithm: str, parameters: dict[str, Any]) -> list[str]:
        """`algorithm` is one of ours, a full id, or a model file."""
        algorithm = algorithm if ":" in algorithm or "." in algorithm else f"reliablesiting:{algorithm}"
        pairs = (
            (key, own) for key, value in parameters.items() for own in (value if isinstance(value, list) else [value])
        )
        return [self._program(), "--json", "run", algorithm, *(f"--{key}={value}" for key, value in pairs)]

    def call(self, command: list[str]) -> subprocess.CompletedProcess[str]:
        return subprocess.run(command, env=self.environment, capture_output=True, text=True, check=False)

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        """The results, with the messages of the log under "log"."""
        return self.results(self.call(self.command(algorithm, parameters)))

    def desktop(self, script: Path, **variables: str) -> dict[str, Any]:
        """Run a script that uses `in_desktop` in a real window under Xvfb. Its pictures land in the folder."""
        settings = self.folder / "settings.ini"
        settings.write_text(_DESKTOP_SETTINGS)
        options = ["--nologo", "--noversioncheck", "--profiles-path", self.folder, "--globalsettingsfile", settings]
        command = [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1366x768x24",
            "timeout",
            "1200",
            "qgis",
            *options,
            "--code",
            script,
        ]
        variables.update(DESKTOP_FOLDER=str(self.folder), PYTHONPATH=str(ROOT / "scripts"), QT_QPA_PLATFORM="xcb")
        variables.update(LANG="C.UTF-8", LC_ALL="C.UTF-8")
        subprocess.run(list(map(str, command)), env={**self.environment, **variables}, check=True)
        findings = json.loads((self.folder / "findings.json").read_text())
        if findings["errors"]:
            raise RuntimeError("\n".join(findings["errors"]))
        return dict(findings)

    @staticmethod
    def results(finished: subprocess.CompletedProcess[str]) -> dict[str, Any]:
        if finished.returncode:
            raise RuntimeError(f"qgis_process ended with {finished.returncode}:\n{finished.stdout}\n{finished.stderr}")
        answer = json.loads(finished.stdout[finished.stdout.index("{") :])
        log = answer.get("log", {})
        return {**answer["results"], "log": log.get("warning", []) + log.get("info", [])}

    @staticmethod
    def _program() -> str:
        # Debian 12's wrapper passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        if not program:
            raise SystemExit("qgis_process is not on the path. Install QGIS 3.22 or later.")
        return program
