PYTHON ?= python3
BIN := .venv/bin
INSTALL := -m pip install --quiet --disable-pip-version-check
NOTEBOOKS := $(BIN)/python .ci/notebooks.py

# A local copy of the public data sets, if there is one, stands in for the download cache.
ifneq ($(wildcard ../shared/data),)
export GRAPHLEJA_DATA ?= $(abspath ../shared/data)
endif

.PHONY: demo test slow lab export outputs experiments gain bench docs installs oldest

demo: .venv/.run ## the whole job on a built-in graph
	@$(BIN)/graphleja demo

test: .venv/.dev ## every notebook and docstring example, then ruff and mypy
	$(BIN)/python -m compileall -q graphleja  # once, and not in each of some hundred processes
	$(BIN)/pytest -n 2 --dist worksteal
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

slow: .venv/.dev ## the package's notebooks and the guides, with their `#| slow` cells
	$(BIN)/pytest -n 2 --slow nbs/[0-9]* nbs/guides

lab: .venv/.dev ## JupyterLab on the notebooks
	$(BIN)/jupyter lab --allow-root nbs

export: .venv/.notebooks ## tidy the notebooks and write the package from them
	$(BIN)/ruff format -q nbs
	$(NOTEBOOKS) tidy
	$(BIN)/nbdev_export

# One notebook needs only the few tools that run it. All of them need every library that the book shows.
outputs: $(if $(NB),,.venv/.dev) export ## run notebooks in full and save their outputs; NB=path chooses which
	$(NOTEBOOKS) run $(or $(NB),nbs/[0-9]* nbs/guides nbs/reference)

experiments: .venv/.dev ## the paper's figures, with all their repeats
	$(NOTEBOOKS) run nbs/experiments

gain: .venv/.bench ## gain and coverage of every method on the public graphs
	$(NOTEBOOKS) run nbs/benchmarks/0*.ipynb nbs/benchmarks/1[4-6]_*.ipynb

bench: .venv/.bench ## speed and memory; wants an idle machine
	$(NOTEBOOKS) run nbs/benchmarks/1[0-3]_*.ipynb

docs: .venv/.dev ## the book, in _site/
	rm -rf _site
	$(BIN)/sphinx-build -q -E -W -b html -d build/doctrees nbs _site

FROM ?= wheel sdist git floors
installs: .venv/.dev ## install in a clean environment and use it there; FROM=wheel chooses one way
	$(BIN)/python .ci/installs.py $(FROM)

oldest: | $(BIN)/python ## the tests, with each library at its lower bound in settings.ini
	$(PYTHON) -m venv --clear .venv/oldest
	.venv/oldest/bin/python $(INSTALL) -e ".[dask,geo,dev]" $$($(BIN)/python .ci/floors.py)
	NUMBA_CACHE_DIR=$(abspath .venv/oldest/numba) .venv/oldest/bin/pytest -n 2

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "graphleja needs Python 3.11 or later: try make PYTHON=python3.11")'
	@$(PYTHON) -m venv .venv

.venv/.run: settings.ini setup.py | $(BIN)/python
	@echo "Installing graphleja in .venv (once) ..." >&2
	@$(BIN)/python $(INSTALL) -e .
	@touch $@

.venv/.notebooks: settings.ini setup.py | $(BIN)/python
	@echo "Installing graphleja and the tools that run a notebook in .venv (once) ..." >&2
	@$(BIN)/python $(INSTALL) -e ".[notebooks]"
	@touch .venv/.run $@

.venv/.dev: settings.ini setup.py | $(BIN)/python
	@echo "Installing graphleja and its development tools in .venv (once) ..." >&2
	@$(BIN)/python $(INSTALL) -e ".[dask,geo,dev]"
	@touch .venv/.run .venv/.notebooks $@

.venv/.bench: .venv/.dev
	$(BIN)/python $(INSTALL) -e ".[dask,geo,dev,bench]"
	$(BIN)/python $(INSTALL) --no-deps ssepy  # its own pins on NumPy and Sphinx would break the book
	@touch $@
