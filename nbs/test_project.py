"""The package is what the notebooks export, its imports point one way, and the notebooks are fit to commit."""

import ast
import json
import re
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest
from pybtex.database import parse_file

ROOT = Path(__file__).resolve().parents[1]
NOTEBOOKS = [path for path in sorted((ROOT / "nbs").rglob("*.ipynb")) if ".ipynb_checkpoints" not in path.parts]
NOT_EXPORTED = {"__init__.py", "__main__.py", "_modidx.py"}
# A module imports only from its own folder and from those before it here.
FOLDERS = [
    "common",
    "theory.numerics",
    "theory",
    "theory.constructions",
    "theory.convergence",
    "sampling.ends",
    "sampling.inputs",
    "sampling.points",
    "sampling.method",
    "sampling.results",
    "sampling.estimates",
    "sampling.plots",
    "sampling.cluster",
    "sampling",
    "files.maps",
    "files.tables",
    "files.graphs",
    "files.points",
    "files.blocks",
    "files.sheet",
    "files.recipes",
    "files.survey",
    "files",
    "studies.rivals",
    "studies.paper",
    "studies",
    "cli",
    "",  # the names of the top level
]
MOST_MODULES = 13  # about a dozen: a folder that can be taken in at a glance


def modules(root):
    package = root / "graphleja"
    paths = [path for path in package.rglob("*.py") if path.name not in NOT_EXPORTED]
    return {path.relative_to(package).as_posix(): path.read_text(encoding="utf-8") for path in paths}


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    root = tmp_path_factory.mktemp("export")
    shutil.copytree(ROOT / "nbs", root / "nbs")
    shutil.copy(ROOT / "settings.ini", root)
    subprocess.run([Path(sys.executable).parent / "nbdev_export"], cwd=root, check=True)
    return modules(root)


def test_the_package_is_what_the_notebooks_export(exported):
    committed = modules(ROOT)
    assert exported
    assert [name for name in exported if committed.get(name) != exported[name]] == [], "run `make export`"
    assert sorted(set(committed) - set(exported)) == [], "these modules have no notebook"


def imported_by(path, known):
    """Yield the modules of the package that a file imports, even inside a function or only for type checkers."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name in known)
        elif isinstance(node, ast.ImportFrom):
            package = ".".join(path.relative_to(ROOT).parent.parts)
            source = resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                if f"{source}.{alias.name}" in known:
                    yield f"{source}.{alias.name}"
                elif source in known and alias.name != "__version__":
                    yield source


@pytest.fixture(scope="module")
def files():
    """The file of each module and package, by its dotted name."""
    paths = [path for path in (ROOT / "graphleja").rglob("*.py") if path.name != "_modidx.py"]
    return {".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path for path in paths}


@pytest.fixture(scope="module")
def imports(files):
    found = {name: set(imported_by(path, files)) for name, path in files.items()}
    assert "graphleja.theory.numerics.tournament" in found["graphleja.theory.leja"], "an import inside a function"
    return found


def folder_of(path):
    return ".".join(path.relative_to(ROOT / "graphleja").parent.parts)


def test_no_imports_go_in_a_circle(imports):
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])), pytrace=False)


def test_imports_point_to_earlier_folders_only(files, imports):
    assert {folder_of(path) for path in files.values()} <= set(FOLDERS), "give a new folder its place in FOLDERS"
    wrong = []
    for name, path in files.items():
        allowed = FOLDERS[: FOLDERS.index(folder_of(path)) + 1]
        for target in sorted(imports[name]):
            is_own_part = target.startswith(f"{name}.")  # a package may gather the names of its subpackages
            if folder_of(files[target]) not in allowed and not is_own_part:
                wrong.append(f"{name} imports {target}")
    assert wrong == []


def test_no_folder_is_crowded(files):
    sizes = Counter(folder_of(path) for path in files.values() if path.name not in NOT_EXPORTED)
    assert {folder: size for folder, size in sizes.items() if size > MOST_MODULES} == {}, "divide these folders"


def test_a_citation_gives_the_first_author_and_year_of_its_entry():
    """The book takes them from the entry, but GitHub shows the text of the link."""
    entries = parse_file(ROOT / "nbs/references.bib", encoding="utf-8").entries
    pages = {path: path.read_text(encoding="utf-8") for path in (ROOT / "nbs").rglob("*.md")}
    for path in NOTEBOOKS:
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        pages[path] = "\n".join("".join(cell["source"]) for cell in cells)
    pattern = re.compile(r"\[([^][]*)\]\(([./]*references\.bib)#(\w+)\)")
    citations = [(path, *found) for path, page in pages.items() for found in pattern.findall(page)]
    assert citations
    for path, text, target, key in citations:
        author, year = entries[key].persons["author"][0].last_names[0], entries[key].fields["year"]
        assert text.startswith(author) and text.endswith(f"({year})"), f"{path.name}: {text}"
        assert (path.parent / target).is_file(), f"{path.name}: {target}"


def test_notebooks_hold_nothing_of_the_machine_that_ran_them():
    wrong = set()
    for path in NOTEBOOKS:
        notebook = json.loads(path.read_text(encoding="utf-8"))
        cells = notebook["cells"]
        outputs = [output for cell in cells for output in cell.get("outputs", [])]
        texts = ["".join(output.get("text") or output.get("data", {}).get("text/plain", "")) for output in outputs]
        faults = {
            "metadata": notebook["metadata"] or any(cell["metadata"] for cell in cells),
            "execution counts": any(part.get("execution_count") for part in cells + outputs),
            "missing or repeated cell ids": len({cell.get("id") for cell in cells} - {None}) < len(cells),
            "errors or warnings": any(out["output_type"] == "error" or out.get("name") == "stderr" for out in outputs),
            "local paths": any(re.search(r"(?<![\w.])/(tmp|home|Users|root|work)/", text) for text in texts),
        }
        wrong |= {f"{path.relative_to(ROOT)}: {fault}" for fault, found in faults.items() if found}
    assert sorted(wrong) == [], "`make export` tidies notebooks, and `make outputs` runs them"


def test_one_name_means_one_thing(files):
    homes = defaultdict(list)
    for name, path in files.items():
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.FunctionDef | ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(name)
    del homes["load"]  # public for a data set, and the processor's own word for a vector
    assert {name: found for name, found in homes.items() if len(found) > 1} == {}
