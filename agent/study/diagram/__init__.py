"""Causal diagrams. `read_diagram` turns a file into dagitty text, which `parse_diagram` reads.

A log keeps that text, so what `parse_diagram` makes of it must never change. Support for a new
format or spelling belongs on the side of `read_diagram`.
"""

from .dagitty import parse_diagram
from .model import Diagram
from .reading import is_same_diagram, read_diagram

__all__ = ["Diagram", "is_same_diagram", "parse_diagram", "read_diagram"]
