"""Collect each notebook as a pytest item, run in a process of its own with no network.

A cell marked `#| slow` runs only under `--slow`, and one marked `#| data` only when GRAPHLEJA_DATA names a folder
that holds the public data sets. Cells left out are reported as a skipped item.
"""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

import pytest

REASONS = {"slow": "slow cells: see the Makefile", "data": "needs the public data sets: set GRAPHLEJA_DATA"}


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--slow", action="store_true", help="run the cells marked `#| slow` too")


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.File | None:
    return Notebook.from_parent(parent, path=file_path) if file_path.suffix == ".ipynb" else None


class Notebook(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        cells = json.loads(self.path.read_text(encoding="utf-8"))["cells"]
        code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
        wanted = {"slow": self.config.getoption("--slow"), "data": os.path.isdir(os.getenv("GRAPHLEJA_DATA", ""))}
        left_out = [flag for flag in REASONS if not wanted[flag] and re.search(rf"^# ?\| *{flag} *$", code, re.M)]
        yield Cells.from_parent(self, name="cells", left_out=left_out)
        for flag in left_out:
            item = Cells.from_parent(self, name=f"{flag} cells", left_out=[])
            item.add_marker(pytest.mark.skip(reason=REASONS[flag]))
            yield item


@cache
def runner() -> subprocess.Popen:
    """Return the process that runs notebooks. It ends when pytest does."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ, "PATH": path, "MPLBACKEND": "agg"}
    environment.pop("GRAPHLEJA_FULL", None)
    command = [sys.executable, Path(__file__).parents[1] / ".ci" / "runner.py"]
    return subprocess.Popen(command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


class Cells(pytest.Item):
    def __init__(self, *, left_out: list[str], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.left_out = left_out

    def runtest(self) -> None:
        with NamedTemporaryFile("r", errors="replace") as log:
            request = {"notebook": str(self.path), "left_out": self.left_out, "log": log.name}
            print(json.dumps(request), file=runner().stdin, flush=True)
            status = int(runner().stdout.readline())
            if status:
                pytest.fail(f"exit status {status}\n{log.read()}", pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.nodeid
