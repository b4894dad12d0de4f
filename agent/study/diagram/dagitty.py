"""Reading a diagram in dagitty's language."""

from __future__ import annotations

import re
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import product
from typing import TYPE_CHECKING, Any

from ...errors import InputError
from .marks import DAGITTY_MARKS, measurement
from .model import Diagram
from .sketch import Sketch, no_diagram, too_deep
from .wrapper import unwrap

if TYPE_CHECKING:
    from lark import Lark, Token, Tree


def parse_diagram(text: str) -> Diagram:
    """Read dagitty text as a log keeps it: bare or in its R wrapper.

    Raises InputError for a syntax error, a cycle, an undirected edge or a selection node.

    >>> parse_diagram("dag { {X Y} <- Z }").directed
    (('Z', 'X'), ('Z', 'Y'))
    """
    source, warnings = unwrap(re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff")))
    sketch = Sketch(limited=False)
    sketch.warnings += warnings
    return _LoggedReader(sketch).read(source).finish()


def read_dagitty(source: str) -> Sketch:
    """Read bare dagitty text from a user's file."""
    return _FileReader(Sketch()).read(source)


class _LoggedReader:
    """The language as logs hold it. A change here would change the results of past reviews."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self.declared: set[str] = set()

    def read(self, source: str) -> Sketch:
        sketch, statements = self.sketch, list(_parse(source.rstrip()).children)
        has_header = bool(statements) and isinstance(statements[0], str)
        if has_header:
            _require_dag(statements.pop(0))
        try:
            self._add(statements)
        except RecursionError:
            raise too_deep() from None
        if not (has_header or sketch.directed or sketch.bidirected):
            raise no_diagram()
        known = self.declared.union(*sketch.directed, *sketch.bidirected)
        sketch.warnings += [
            f'"{name}" has no arrows. If it is part of a longer name, put that name in quotes.'
            for name in sketch.nodes
            if name not in known
        ]
        return sketch

    def _mark(self, key: Token, value: Token | None) -> str | None:
        return DAGITTY_MARKS.get(_text(key))

    def _is_layout(self, parts: list[Any], attributes: list[Any]) -> bool:
        return parts in (["graph"], ["node"], ["edge"])

    def _add(self, statements: list[Any]) -> list[str]:
        """Draw the statements, and return the nodes they mention."""
        chains = (statement for statement in statements if statement.data == "chain")
        return list(dict.fromkeys(name for chain in chains for name in self._add_chain(chain)))

    def _add_chain(self, chain: Tree[Any]) -> list[str]:
        *parts, bracket = chain.children
        attributes: list[Any] = [attribute.children for attribute in bracket.children]
        if attributes and self._is_layout(parts, attributes):
            return []
        ends: list[Any] = [self._add_end(part) for part in parts[::2]]
        arrows: list[Any] = parts[1::2]
        if not arrows:
            for name, (key, value) in product(ends[0], attributes):
                self._describe(name, key, value)
            return list(ends[0])
        values = {_text(key): _text(value) for key, value in attributes if value}
        for arrow, lefts, rights in zip(arrows, ends, ends[1:], strict=False):
            for left, right in product(lefts, rights):
                self._add_edge(left, arrow, right, values.get("reason"))
        self.sketch.warnings += [
            f"Line {key.line}: [{key}] after an arrow is ignored. Mark the node on its own line."
            for key, value in attributes
            if value is None or measurement(_text(key), _text(value))
        ]
        return [name for end in ends for name in end]

    def _add_end(self, end: Any) -> list[str]:
        if not isinstance(end, str):
            return self._add(end.children)
        self.sketch.nodes[_text(end)] = None
        return [_text(end)]

    def _add_edge(self, left: str, arrow: Token, right: str, reason: str | None) -> None:
        if arrow not in ("->", "<-", "<->"):
            raise InputError(
                f"Line {arrow.line}: the edge {left} {arrow} {right} is undirected, and what to "
                "adjust for depends on its direction. Use ->, or <-> for a hidden common cause."
            )
        self.sketch.add_edge(left, arrow, right, reason)

    def _describe(self, name: str, key: Token, value: Token | None) -> None:
        self.sketch.count_step()
        self.declared.add(name)
        mark = self._mark(key, value)
        if mark:
            self.sketch.marked[mark][name] = None
        elif value is None:
            close = get_close_matches(key.lower(), DAGITTY_MARKS, n=1)
            hint = f" Did you mean [{close[0]}]?" if close else ""
            self.sketch.warnings.append(
                f'Line {key.line}: the mark [{key}] on "{name}" is unknown and was ignored.{hint}'
            )
        elif key == "label":
            self.sketch.labels[name] = _text(value)


class _FileReader(_LoggedReader):
    """What is understood of a file beyond that. It reaches the log spelled the plain way."""

    def _mark(self, key: Token, value: Token | None) -> str | None:
        return super()._mark(key, value) or measurement(_text(key), value and _text(value))

    def _is_layout(self, parts: list[Any], attributes: list[Any]) -> bool:
        """dagitty does not reserve `edge`, so a label is enough to make a variable of it."""
        is_marked = any(self._mark(key, value) for key, value in attributes)
        is_labelled = parts == ["edge"] and any(key == "label" for key, _ in attributes)
        return super()._is_layout(parts, attributes) and not (is_marked or is_labelled)


@cache
def _parser() -> Lark:
    from lark import Lark

    return Lark.open("dagitty.lark", rel_to=__file__, parser="lalr")


@lru_cache(maxsize=1)  # A file is read, compared with what a log would make of it, and read again.
def _parse(source: str) -> Tree[Any]:
    from lark import UnexpectedInput, UnexpectedToken

    try:
        return _parser().parse(source)
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            problem = "the diagram ends too soon. Look for a missing }, ] or name."
        else:
            problem = (
                f"unexpected {source[error.pos_in_stream or 0]!r} at column {error.column}. Write "
                'arrows as ->, <- or <->, and put names with spaces or symbols in "plain quotes".'
            )
        raise InputError(f"Line {error.line}: {problem}") from None


def _text(token: str) -> str:
    if token.startswith('"'):
        return token[1:-1].replace('\\"', '"').replace("\\\n", "")
    return str(token)


def _require_dag(header: Any) -> None:
    kind = re.findall(r"\w+", header.lower().removeprefix("strict"))[0]
    if kind != "dag":
        raise InputError(
            f"Line {header.line}: this is a {kind}, whose edges need not mean direct causes. "
            'If every arrow here does, begin the diagram with "dag {".'
        )
