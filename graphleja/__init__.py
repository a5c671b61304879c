"""Choose which vertices of a graph to measure, and get their mean with an honest error bar.

Each name is imported when it is first used, so that `import graphleja` and the command line start quickly.
"""

__version__ = "0.2.0"

# pandas, which is imported later, needs this module, and it cannot be imported once the main thread has ended.
import concurrent.futures.thread as _pools  # noqa: F401
from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

if _TYPE_CHECKING:
    from .common.errors import GraphlejaError, GraphlejaWarning
    from .files.graphs.read_graph import read_graph
    from .files.survey.read_sheet import read_sheet
    from .files.survey.write_sheet import write_sheet
    from .sampling.estimates.estimate import Estimate
    from .sampling.inputs.graph import Graph
    from .sampling.points.geometries import contiguity_graph
    from .sampling.points.knn_graph import knn_graph
    from .sampling.sample import Sample, sample
    from .sampling.sample_size import sample_size
    from .studies.compare import compare
    from .theory.constructions.diagonal import diagonal_modification
    from .theory.frostman import equilibrium_measure
    from .theory.constructions.householder import householder_transform
    from .theory.numerics.storage import Kernel
    from .theory.leja import leja_points
    from .theory.constructions.scaling import symmetric_scaling

_HOMES = {
    "Estimate": "sampling.estimates.estimate",
    "Graph": "sampling.inputs.graph",
    "GraphlejaError": "common.errors",
    "GraphlejaWarning": "common.errors",
    "Kernel": "theory.numerics.storage",
    "Sample": "sampling.sample",
    "compare": "studies.compare",
    "contiguity_graph": "sampling.points.geometries",
    "diagonal_modification": "theory.constructions.diagonal",
    "equilibrium_measure": "theory.frostman",
    "householder_transform": "theory.constructions.householder",
    "knn_graph": "sampling.points.knn_graph",
    "leja_points": "theory.leja",
    "read_graph": "files.graphs.read_graph",
    "read_sheet": "files.survey.read_sheet",
    "sample": "sampling.sample",
    "sample_size": "sampling.sample_size",
    "symmetric_scaling": "theory.constructions.scaling",
    "write_sheet": "files.survey.write_sheet",
}

# Spelled out, because type checkers read it without running it.
__all__ = [
    "Estimate",
    "Graph",
    "GraphlejaError",
    "GraphlejaWarning",
    "Kernel",
    "Sample",
    "compare",
    "contiguity_graph",
    "diagonal_modification",
    "equilibrium_measure",
    "householder_transform",
    "knn_graph",
    "leja_points",
    "read_graph",
    "read_sheet",
    "sample",
    "sample_size",
    "symmetric_scaling",
    "write_sheet",
]


def __getattr__(name: str) -> object:
    if name in _HOMES:
        return getattr(_import_module(f".{_HOMES[name]}", __name__), name)
    if name == "theory":
        return _import_module(".theory", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "theory"]
