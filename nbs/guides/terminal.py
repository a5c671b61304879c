"""Lets a guide show commands as they are typed: a cell that starts with `%%terminal` runs them in an empty folder."""

import os
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from IPython import get_ipython

scratch = TemporaryDirectory()
folder = Path(scratch.name)
printed: list[str] = []  # what each command has printed, for the guide's own checks
PASSING_NOTICES = ("Compiling", "Downloading")  # which come only the first time

if "GRAPHLEJA_DATA" in os.environ:
    os.environ["GRAPHLEJA_DATA"] = os.path.abspath(os.environ["GRAPHLEJA_DATA"])


def terminal(line: str, cell: str) -> None:
    """Run each command of a cell, and show its result and then its notes. A command that fails is an error."""
    for command in cell.replace("\\\n", " ").splitlines():
        if not command.strip() or command.startswith("#"):
            continue
        done = subprocess.run(command, shell=True, cwd=folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        notes = [note for note in done.stderr.splitlines() if not note.startswith(PASSING_NOTICES)]
        printed.append(done.stdout + "\n".join(notes))
        print(printed[-1].rstrip())


get_ipython().register_magic_function(terminal, "cell")
