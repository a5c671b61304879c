"""Test notebooks for pytest, each in a process of its own with no network.

A line of standard input asks for one notebook, and a line of standard output gives its exit status. The libraries take
longer to import than most notebooks take to run, so they are imported once, and each notebook gets a fork.
"""

import gc
import json
import os
import socket
import sys
from importlib import import_module
from pathlib import Path

from nbdev.test import test_nb

# Not numba or graphleja, whose imports are themselves tested. Only on Linux is it safe to fork after importing these.
SHARED = ("pandas", "networkx", "matplotlib.pyplot", "scipy.stats", "hypothesis.strategies")


def refuse_network(event: str, arguments: tuple) -> None:
    """An audit hook that lets a notebook reach this machine alone."""
    if event == "socket.getaddrinfo" and arguments[0] not in (None, "localhost", "127.0.0.1", "::1"):
        raise socket.gaierror(f"tests do not use the network (asked for {arguments[0]})")


def run_and_exit(notebook: str, left_out: list[str], log: str) -> None:
    """Run a notebook without the cells that have some flags, sending all that it prints to the file `log`."""
    with open(os.devnull) as nothing, open(log, "a") as output:
        os.dup2(nothing.fileno(), sys.stdin.fileno())
        os.dup2(output.fileno(), sys.stdout.fileno())
        os.dup2(output.fileno(), sys.stderr.fileno())
    sys.addaudithook(refuse_network)
    passed, _ = test_nb(Path(notebook), skip_flags=left_out)
    sys.exit(not passed)


def main() -> None:
    if sys.platform == "linux":
        for library in SHARED:
            import_module(library)
    gc.freeze()  # or each fork's garbage collector would visit, and so copy, all that was imported
    for request in sys.stdin:
        child = os.fork()
        if child == 0:
            run_and_exit(**json.loads(request))
        _, status = os.waitpid(child, 0)
        print(os.waitstatus_to_exitcode(status), flush=True)


if __name__ == "__main__":
    main()
