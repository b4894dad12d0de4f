"""Reading a Graphviz digraph. An arrow means what the picture shows."""

from __future__ import annotations

import html
import re
from functools import cache
from itertools import pairwise, product
from typing import TYPE_CHECKING, Any

from ...errors import InputError
from .marks import mark_by_attributes, presume_latent, say_how_to_mark
from .names import regular
from .sketch import Sketch, too_deep

if TYPE_CHECKING:
    from lark import Lark

Attributes = dict[str, str]


def read_dot(source: str) -> Sketch:
    from lark import UnexpectedInput

    try:
        tree = _parser().parse(source)
    except UnexpectedInput as error:
        raise InputError(
            f"Line {error.line}: this Graphviz (DOT) graph cannot be read at column "
            f"{error.column}. It must be a digraph, with -> for every edge, and with quotes "
            "around names that hold spaces or symbols."
        ) from None
    reader = _Reader()
    try:
        reader.add_block(tree.children[-1], {"graph": {}, "node": {}, "edge": {}})
    except RecursionError:
        raise too_deep() from None
    return reader.finish()


class _Reader:
    def __init__(self) -> None:
        self.sketch = Sketch()
        self.nodes: dict[str, Attributes] = {}
        self.broken_tails: set[str] = set()

    def add_block(self, block: Any, inherited: dict[str, Attributes]) -> list[str]:
        """Draw the statements between two braces, and return the nodes they mention."""
        defaults = dict(inherited)
        mentioned: list[str] = []
        for statement in block.children:
            if statement.data == "defaults":
                kind = statement.children[0].lower()
                defaults[kind] = defaults[kind] | _attributes(statement.children[1:])
            elif statement.data == "chain":
                mentioned += self._add_chain(statement.children, defaults)
        return list(dict.fromkeys(mentioned))

    def finish(self) -> Sketch:
        sketch = self.sketch
        is_house_style = all(map(_is_broken, self.nodes.values()))
        for name, attributes in self.nodes.items():
            if (label := attributes.get("label", "")) not in ("", name, r"\N"):
                sketch.labels[name] = label
            mark_by_attributes(sketch, name, attributes)
            if "invis" in attributes.get("style", "") or attributes.get("shape") == "point":
                presume_latent(sketch, name, "it is invisible or a mere point")
            elif _is_broken(attributes) and not is_house_style:
                presume_latent(sketch, name, "its outline is broken")
            elif name in self.broken_tails and re.fullmatch(r"[Uu]_?\d*", label or name):
                presume_latent(sketch, name, "it is called U and has a broken arrow")
        say_how_to_mark(sketch, '[observed="no"]')
        return sketch

    def _add_chain(self, parts: list[Any], defaults: dict[str, Attributes]) -> list[str]:
        own = _attributes([part for part in parts if part.data == "bracket"])
        ends = [self._add_end(part, defaults) for part in parts if part.data != "bracket"]
        if len(ends) == 1 and parts[0].data == "nodes":
            for name, (key, value) in product(ends[0], own.items()):
                self.sketch.count_step()
                self.nodes[name][key] = value
        for tails, heads in pairwise(ends):
            for tail, head in product(tails, heads):
                self._add_edge(tail, head, defaults["edge"] | own)
        return [name for end in ends for name in end]

    def _add_end(self, end: Any, defaults: dict[str, Attributes]) -> list[str]:
        if end.data == "subgraph":
            return self.add_block(end.children[-1], defaults)
        names = [_text(node.children[0]) for node in end.children]
        for name in names:
            self.sketch.nodes[name] = None
            self.nodes.setdefault(name, dict(defaults["node"]))
        return names

    def _add_edge(self, tail: str, head: str, attributes: Attributes) -> None:
        edge = f"the Graphviz edge {tail} -> {head}"
        if "invis" in attributes.get("style", ""):
            self.sketch.count_step()
            self.sketch.warnings.append(f"As it is invisible, {edge} was left out.")
            return
        if "lhead" in attributes or "ltail" in attributes:
            raise InputError(f"A cluster is one end of {edge}. Draw an edge for each variable.")
        direction = attributes.get("dir", "forward")
        at_head = direction not in ("back", "none") and attributes.get("arrowhead") != "none"
        at_tail = direction in ("back", "both") and attributes.get("arrowtail") != "none"
        if not (at_head or at_tail):
            raise InputError(
                f"There is no arrowhead on {edge}, and what to adjust for depends on its "
                "direction. Give it one, or dir=both for a hidden common cause."
            )
        arrow = f"{'<' if at_tail else ''}-{'>' if at_head else ''}"
        if _is_broken(attributes) and arrow != "<->":
            self.broken_tails.add(tail if at_head else head)
        self.sketch.add_edge(tail, arrow, head, attributes.get("reason"))


@cache
def _parser() -> Lark:
    from lark import Lark

    return Lark.open("dot.lark", rel_to=__file__, parser="lalr")


def _is_broken(attributes: Attributes) -> bool:
    return any(line in attributes.get("style", "") for line in ("dashed", "dotted"))


def _attributes(brackets: list[Any]) -> Attributes:
    pairs = (attribute.children for bracket in brackets for attribute in bracket.children)
    return {_text(key): _text(value) if value else "true" for key, value in pairs}


def _text(identifier: Any) -> str:
    """A name or value as the picture shows it, on one line."""
    first = identifier.children[0]
    if first.type == "BARE":
        return str(first)
    text = "".join(token[1:-1] for token in identifier.children)
    if first.type == "HTML":
        text = re.sub(r"<[^>]*>", "", re.sub(r"(?i)<br[^>]*>", " ", text))
        text = html.unescape(text)
    text = re.sub(r"""\\(["'])""", r"\1", text.replace("\\\n", ""))
    return " ".join(regular(re.sub(r"\\[nlr]", " ", text)).split())
