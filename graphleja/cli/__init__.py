"""The command line: a module for each command, which parses, calls the layers below and prints."""

from .running import main

__all__ = ["main"]
