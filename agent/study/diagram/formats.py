"""Telling a diagram's format, and where in a text it starts and ends."""

import re

from ...errors import InputError
from .dagitty import read_dagitty
from .dot import read_dot
from .gml import read_gml
from .sketch import Sketch

START = re.compile(
    r"""(?: ^[ \t]* (?:strict[ \t]+)? (?P<named>dag|pdag|mag|pag|digraph|graph)
            (?:[ \t]+[\w.]+ | [ \t]*"[^"\n]*" | [ \t]*'[^'\n]*')? \s*\{
          | (?<![\w.>-])(?<![>-][ ]) (?P<inline>dag|digraph) [ \t]*\{
          | ^[ \t]* (?P<gml>graph) \s*\[ (?=\s*\w+(?:\s*\[|\s+[\w"])) )""",
    re.VERBOSE | re.MULTILINE | re.IGNORECASE,
)
_COMMENTS = re.compile(r"(?:\s|(?:#|//)[^\n\r]*|/\*.*?\*/)*+", re.DOTALL)
_BRACKETS = re.compile(
    r""""(?:\\.|[^"\\])*+"?|(?<!\w)'[^'\n]*'|(?:#|//)[^\n]*|/\*.*?(?:\*/|\Z)|[{}\[\]]""", re.DOTALL
)
_UNREAD = {
    "Mermaid": r"^[ \t]*(graph|flowchart)[ \t]+(TD|TB|BT|LR|RL)\b|\bmermaid\b",
    "GraphML": r"<graphml\b",
    "draw.io": r"<mxfile\b|<mxGraphModel\b",
    "SVG": r"<svg\b",
    "XML or HTML": r"\A\s*<[?!a-zA-Z]",
    "TikZ": r"\\begin\{tikzpicture\}|\\tikz\b",
    "a Jupyter notebook": r'\A\s*\{\s*"cells"\s*:',
    "JSON": r'\A\s*(\[\s*)?\{\s*"[^"\n]*"\s*:',
    "dagitty's old format": r"^\S+ (1|E|O|A|U) @-?\d",
    "a model string of bnlearn": r"\[\w+\]\[\w+\|",
    "DiagrammeR code": r"\bcreate_(graph|edge_df)\(",
    "networkx code": r"\bDiGraph\(",
    "Graphviz built by Python code": r"\bDigraph\(",
}


def read_bare(source: str) -> Sketch:
    """Read a text that is one diagram and nothing else."""
    match _kind(source):
        case "gml":
            return read_gml(source)
        case "digraph":
            return read_dot(source)
        case "graph":
            raise InputError(
                "This is an undirected Graphviz (DOT) graph, and what to adjust for depends on "
                'directions. Begin it with "dag {" or "digraph {", and write each edge as ->.'
            )
    return read_dagitty(source)


def is_whole_diagram(text: str) -> bool:
    return _kind(text) is not None and text.rstrip().endswith(("}", "]"))


def find_end(text: str, start: int) -> int:
    """Where the first bracket after `start` closes, or else the end of the text."""
    depth = 0
    for match in _BRACKETS.finditer(text, start):
        if match[0] in ("{", "["):
            depth += 1
        elif match[0] in ("}", "]"):
            depth -= 1
            if depth == 0:
                return match.end()
    return len(text)


def refuse_known_format(text: str) -> None:
    """Name the format of a text that could not be read, if it is a well-known one."""
    for name, pattern in _UNREAD.items():
        if re.search(pattern, text, re.MULTILINE):
            raise InputError(
                f"This looks like {name}, which is not read. Give the diagram as dagitty's model "
                "code, a dagify() call, Graphviz (DOT) or GML."
            )


def _kind(source: str) -> str | None:
    comments = _COMMENTS.match(source)
    start = START.match(source[comments.end() if comments else 0 :])
    if not start:
        return None
    return "gml" if start["gml"] else (start["named"] or start["inline"]).lower()
