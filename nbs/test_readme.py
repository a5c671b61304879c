"""The README's code runs, its figures are the benchmarks', and the pages around the book point at things that exist."""

import ast
import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import graphleja

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")
HEADLINES = README.partition("## Headline figures")[2].partition("\n## ")[0]
NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?"


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", README, re.M | re.S)


def numbers(text):
    return [float(number.replace(",", "")) for number in re.findall(NUMBER, text)]


def run(folder, *arguments):
    environment = {**os.environ, "PYTHONUTF8": "1"}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def cells(path):
    return json.loads((ROOT / path).read_text(encoding="utf-8"))["cells"]


def saved_outputs(path):
    """Return the text of each output that a notebook was saved with."""
    outputs = [output for cell in cells(path) for output in cell.get("outputs", [])]
    return ["".join(output.get("text") or output["data"].get("text/plain", "")) for output in outputs]


def test_the_python_prints_what_is_shown(tmp_path):
    """Another processor may draw another sample: the words must match, and the numbers agree as two samples do."""
    (code,), (shown,) = blocks("python"), blocks("text")
    printed = run(tmp_path, "-c", code)
    assert re.sub(NUMBER, "#", printed).split() == re.sub(NUMBER, "#", shown).split(), printed
    assert printed.splitlines()[:1] == shown.splitlines()[:1]
    (mean, stderr, *_), (our_mean, our_stderr, low, high) = (numbers(text.splitlines()[2]) for text in (printed, shown))
    assert abs(mean - our_mean) < 4 * (stderr**2 + our_stderr**2) ** 0.5 and 1 / 3 < stderr / our_stderr < 3, printed
    assert low < our_mean < high and numbers(shown.splitlines()[3])[0] == pytest.approx(2000 * our_mean, abs=5)


def test_the_survey_runs(tmp_path):
    commands = re.findall(r"`(graphleja .*?)`", README) + re.findall(r"^graphleja .*", "".join(blocks("sh")), re.M)
    printed = [run(tmp_path, "-m", *shlex.split(command, comments=True)) for command in commands]
    assert len(commands) == 4 and "Estimate from 100 scrambled picks" in printed[2]
    assert len((tmp_path / "sheet.csv").read_text(encoding="utf-8").splitlines()) == 1 + 150


def test_the_gains_and_coverage_are_the_benchmarks():
    outputs = saved_outputs("nbs/benchmarks/00_gain.ipynb")
    table = next(text for text in outputs if "geometric mean of seven" in text).splitlines()
    row = next(line for line in table if line.startswith("geometric mean"))
    measured = dict(zip(re.split(r"\s{2,}", table[0].strip()), numbers(re.sub(r"± \S+", "", row)), strict=True))
    columns = {
        "graphleja": "scrambled",
        "local pivotal": "pivotal",
        "Louvain strata": "louvain",
        "kernel thinning": "thinning",
        "GSSS": "gsss",
        "random walk": "walk",
        "the paper's Algorithm 1": "leja, A²",
    }
    names, _, gains = (line.strip("|").split("|")[1:] for line in HEADLINES.splitlines() if line.startswith("|"))
    assert numbers(" ".join(gains)) == [measured[columns[name.strip()]] for name in names]

    floors = "\n".join(outputs)
    rows = "mean", "worst graph", "worst function"
    coverage = [float(re.search(rf"coverage at n = 100, {which} +(\S+)", floors)[1]) for which in rows]
    assert numbers(" ".join(re.findall(r"\*\*(.*?)\*\*", HEADLINES.partition("- **Coverage.**")[2])))[:3] == coverage


def test_each_bold_figure_is_an_output_of_the_page_that_its_bullet_links():
    bullets = HEADLINES.split("\n- ")[1:]
    assert bullets
    for bullet in bullets:
        pages = re.findall(r"\]\((nbs/benchmarks/[^)#]+)", bullet)
        measured = numbers(" ".join(text for page in pages for text in saved_outputs(page)))
        figures = numbers(" ".join(re.findall(r"\*\*(.*?)\*\*", bullet, re.S)))
        assert figures and [figure for figure in figures if figure not in measured] == [], bullet


@pytest.mark.parametrize("page", ["README.md", "CONTRIBUTING.md"])
def test_links_and_make_targets_exist(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]+)#?([^)]*)\)", text):
        assert (ROOT / path).exists(), path
        if anchor:
            headings = re.findall(r'^\s*"?#+ (.*?)(?:\\n",|")?$', (ROOT / path).read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings], path
    targets = re.findall(r"^(\w+):", (ROOT / "Makefile").read_text(encoding="utf-8"), re.M)
    assert set() < set(re.findall(r"(?:^|`)make (\w+)", text, re.M)) <= set(targets)


def test_the_reference_lists_every_public_name():
    reference = (ROOT / "nbs/reference/api.md").read_text(encoding="utf-8")
    listed = {*re.findall(r"auto(?:function|class|exception):: (?:\S+\.)?(\w+)$", reference, re.M)}
    sources = [path.read_text(encoding="utf-8") for path in (ROOT / "graphleja").rglob("*.py")]
    lists = [found for source in sources for found in re.findall(r"^__all__ = (\[.*?\])", source, re.M | re.S)]
    assert {name for names in lists for name in ast.literal_eval(names)} == listed | set(graphleja.theory.__all__)


def test_there_is_one_version():
    for name in ("settings.ini", "CITATION.cff"):
        text = (ROOT / name).read_text(encoding="utf-8")
        assert re.findall(r"^version *[:=] *(\S+)", text, re.M) == [graphleja.__version__]
