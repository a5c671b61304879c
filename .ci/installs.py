"""Install graphleja in a clean environment outside the checkout, make its folder read-only, and use it there.

The way `floors` installs the wheel beside the oldest libraries that settings.ini allows, none of which may change.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import venv
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from floors import floors

ROOT = Path(__file__).resolve().parents[1]
TOOLS = {"nbdev", "fastcore", "ipython", "jupyter-core", "nbformat", "pytest", "sphinx"}
IMPORT_ALL = """
import importlib, pkgutil, graphleja
for module in pkgutil.walk_packages(graphleja.__path__, "graphleja."):
    if not module.name.endswith("__main__"):
        importlib.import_module(module.name)
from graphleja import *
from graphleja.theory import *
"""
IN_OTHER_FORMATS = """
import os, pandas as pd
for name in "edges", "values":
    table = pd.read_csv(f"town/{name}.csv")
    table.to_parquet(f"town/{name}.parquet", index=False)
    table.to_excel(f"town/{name}.xlsx", index=False)
os.mkdir("edges")
for part in range(2):
    pd.read_csv("town/edges.csv")[part::2].to_parquet(f"edges/part.{part}.parquet", index=False)
"""
SHEET_FOR = {"csv": "first.csv", "parquet": "second.csv", "xlsx": "third.xlsx"}  # by the format of edges and values
REQUIRES = "import importlib.metadata, json; print(json.dumps(importlib.metadata.requires('graphleja')))"


def run(*command: str | Path, **options: object) -> str:
    """Return all that a command prints, or stop if it fails."""
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}")
    return done.stdout


def requirement(way: str, folder: Path) -> str:
    """Return what to give pip: the last commit, or a wheel or sdist of the working tree."""
    if way == "git":
        return f"git+{ROOT.as_uri()}"
    run(sys.executable, "-m", "build", "--outdir", folder / "dist", ROOT)  # builds the wheel from the sdist
    return str(next((folder / "dist").glob("*.tar.gz" if way == "sdist" else "*.whl")))


def lock(package: Path) -> None:
    """Make a package read-only. Permissions do not stop root, so a file takes the place of each cache folder too."""
    for cache in list(package.rglob("__pycache__")):
        shutil.rmtree(cache)
        cache.touch()
    for path in [package, *package.rglob("*")]:
        path.chmod(path.stat().st_mode & ~0o222)


def check_surveys(use: Callable[..., str]) -> None:
    """Run the README's Python, and one survey from files of each format, all of which must give the same estimate."""
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    (program,) = re.findall(r"^```python\n(.*?)^```", readme, re.M | re.S)
    assert "100 scrambled picks" in use("python", "-c", program)

    use("graphleja", "demo", "--save", "town")
    use("python", "-c", IN_OTHER_FORMATS)
    tables = set()
    for suffix, sheet in SHEET_FOR.items():
        use("graphleja", "pick", f"town/edges.{suffix}", "-n", "30", "--seed", "0", "-o", sheet)
        use("graphleja", "pick", f"town/edges.{suffix}", "-n", "20", "--extend", sheet)
        printed = use("graphleja", "estimate", sheet, "--values", f"town/values.{suffix}")
        assert "50 scrambled picks" in printed, printed
        tables.add(tuple(re.findall(r"\d\.\d+", printed)))
    assert len(tables) == 1 and all(tables), tables


def check(way: str, folder: Path) -> None:
    programs = folder / "venv" / "bin"
    venv.create(programs.parent, with_pip=True)
    pip_environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("NUMBA", "GRAPH", "PYTHON"))
    }
    environment = pip_environment | {"HOME": str(folder), "XDG_CACHE_HOME": str(folder / "cache")}

    def use(program: str, *arguments: str) -> str:
        return run(programs / program, *arguments, cwd=folder, env=environment)

    def install(*requirements: str) -> None:
        """Install some requirements, which must not change the version of anything that is there."""
        before = versions()
        run(programs / "pip", "install", *requirements, cwd=folder, env=pip_environment)
        changed = before.items() - versions().items()
        assert not changed, f"installing {requirements} replaced {changed}"

    def versions() -> dict[str, str]:
        listed = json.loads(use("pip", "list", "--format=json", "--disable-pip-version-check"))
        return {each["name"].lower().replace("_", "-"): each["version"] for each in listed}

    if way == "floors":
        install(*floors("requirements"))
    install(requirement(way, folder))
    assert not TOOLS & set(versions())
    (package,) = folder.glob("venv/lib/*/site-packages/graphleja")
    assert (package / "py.typed").exists()
    lock(package)
    before = set(package.rglob("*"))

    use("python", "-c", IMPORT_ALL)
    first, second = use("graphleja", "demo"), use("python", "-m", "graphleja", "demo")
    assert "95% interval" in second and "Compiling" in first and "Compiling" not in second, first + second
    check_surveys(use)

    def use_with_extra(extra: str, *arguments: str) -> None:
        """Run a command, which must ask for an extra, and work once that is there."""
        refusal = subprocess.run([programs / "graphleja", *arguments], cwd=folder, env=environment, capture_output=True)
        assert refusal.returncode == 2 and f"graphleja[{extra}]".encode() in refusal.stderr, refusal.stderr
        required = json.loads(use("python", "-c", REQUIRES))
        newest = [line.partition(";")[0] for line in required if f'extra == "{extra}"' in line]
        install(*(floors(f"{extra}_requirements") if way == "floors" else newest))
        use("graphleja", *arguments)

    wells = [{"type": "Feature", "geometry": {"type": "Point", "coordinates": [x, 50]}} for x in range(9)]
    (folder / "wells.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": wells}))
    use_with_extra("geo", "pick", "wells.geojson", "-n", "4", "-o", "wells.csv", "--places", "wells.gpx")
    assert (folder / "wells.gpx").read_text().count('<wpt lat="50') == 4

    use_with_extra("dask", "pick", "edges", "-n", "50", "--scheduler", "local", "-o", "large.csv")
    assert "50 scrambled picks" in use("graphleja", "estimate", "large.csv", "--values", "town/values.csv")
    assert set(package.rglob("*")) == before


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ways", nargs="+", choices=["wheel", "sdist", "git", "floors"])
    for way in parser.parse_args().ways:
        with TemporaryDirectory() as folder:
            check(way, Path(folder))
        print(f"{way}: installs and works", flush=True)


if __name__ == "__main__":
    main()
