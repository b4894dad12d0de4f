"""Runs a script as its user would, and reads what it wrote."""

import io
import re
import runpy
import subprocess
import sys
from contextlib import redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from unittest.mock import patch

import pandas as pd

from confsel.agent.report.script.literals import PYTHON, R, assignment


@dataclass
class Run:
    out: Path
    said: str
    stop: str
    """Why it stopped. Empty if it finished."""

    def table(self, name):
        return pd.read_csv(self.out / f"{name}.csv", index_col=0)

    @property
    def main(self):
        assert not self.stop
        return self.table("results").iloc[0]


def edited(script, language, **settings):
    """With each one-line setting changed, as a user would change it."""
    for name, value in settings.items():
        line = assignment(name, value, R if language == "r" else PYTHON)
        script, count = re.subn(f"^{name} (=|<-) .*", lambda _, line=line: line, script, flags=re.M)
        assert count == 1
    return script


def run_script(script, language, data, folder, *options, apart=False):
    """Unless `apart`, Python runs in this process, which saves importing statsmodels each time."""
    path, file, out = folder / f"analysis.{language}", folder / "data.csv", folder / "out"
    path.write_text(script, "utf-8")
    file.write_bytes(data if isinstance(data, bytes) else data.to_csv(index=False).encode())
    arguments = [str(path), str(file), str(out), *options]
    if language == "r" or apart:
        program = "Rscript" if language == "r" else sys.executable
        done = subprocess.run([program, *arguments], capture_output=True, cwd=folder)
        said, stop = (each.decode(errors="replace") for each in (done.stdout, done.stderr))
        assert done.returncode == bool(stop), stop
    else:
        stop, printed = "", io.TextIOWrapper(io.BytesIO(), "utf-8")
        with patch.object(sys, "argv", arguments), redirect_stdout(printed):
            try:
                runpy.run_path(str(path), run_name="__main__")
            except SystemExit as error:
                stop = error.code
        said = printed.buffer.getvalue().decode()
    assert not stop or stop.startswith("Stopped. "), stop
    return Run(out, said, stop)
