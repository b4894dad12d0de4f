"""A causal diagram that someone drew, with its marks. A name is an exact string."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Diagram:
    """Nodes and edges are listed once each, in the order in which the text first gives them."""

    nodes: tuple[str, ...]
    directed: tuple[tuple[str, str], ...] = ()
    """Pairs of (cause, effect). They form no cycle."""
    bidirected: tuple[tuple[str, str], ...] = ()
    """Sorted pairs that share a hidden cause."""
    exposures: tuple[str, ...] = ()
    outcomes: tuple[str, ...] = ()
    adjusted: tuple[str, ...] = ()
    selected: tuple[str, ...] = ()
    latent: frozenset[str] = frozenset()
    labels: Mapping[str, str] = field(default_factory=dict)
    reasons: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """Why an edge is there, keyed as in `directed` or `bidirected`."""
    warnings: tuple[str, ...] = ()
