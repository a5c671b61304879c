"""The command line: a module for each command, which parses, calls the layers below and prints."""

from .running import main as main
