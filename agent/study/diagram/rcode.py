"""R code as nested tokens: enough to find calls and literal values. Nothing is run."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from .names import regular

TOKEN = re.compile(
    r"""(?P<comment> \#[^\n]* )
      | (?P<string>
            [rR](?P<quote>["'])(?P<dashes>-*)[({\[] (?P<raw>.*?) (?:[)}\]](?P=dashes)(?P=quote)|\Z)
          | f?(?P<triple>"{3}|'{3}) (?P<long>.*?) (?:(?P=triple)|\Z)  # Python's, as DoWhy is given
          | (?<!\w)f?(?P<mark>["']) (?P<escaped>(?:\\.|[^\\])*?) (?:(?P=mark)|\\?\Z) )
      | (?P<number> \.?\d[\w.]* )
      | (?P<name> `[^`\n]+` | (?:[\w.]|[^\s\x00-\xbf\u2000-\u2bff])+ )
      | (?P<sign> <<- | <- | -> | :::? | [=!<>]= | \|> | %[^%\s]{0,20}% | \S )""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:u\{?((?![dD][89a-fA-F])[0-9a-fA-F]{4})\}?|(.))", re.DOTALL)
_CHUNK_START = re.compile(r"\s*```+\s*\{?r\b", re.IGNORECASE)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_ASSIGN = ("<-", "<<-", "=")
UNCLOSED = "the end of the file"
"""The sign that ends the content of a bracket which is never closed."""


@dataclass(eq=False)
class Token:
    kind: str
    """name, number, string, sign, or an opening bracket."""
    text: str
    line: int
    """The line on which it starts."""
    inner: list["Token"] = field(default_factory=list)
    """What a bracket holds."""

    def is_sign(self, *signs: str) -> bool:
        return self.kind == "sign" and self.text in signs


Expression = list[Token]


@dataclass(frozen=True)
class Call:
    name: str
    line: int
    arguments: list[tuple[str, Expression]]
    """Each with its keyword, which may be blank."""
    assigned: Expression
    """The value in `name(…) <- value`. For rarer ways to assign, a token that is no value."""


class Script:
    def __init__(self, text: str) -> None:
        self.blocks = _nest(text)
        """The top level, then the content of every bracket, each with its opening bracket."""
        self._values: dict[str, list[Expression]] = defaultdict(list)
        for block in self.blocks:
            if block.kind == "{":
                self._note_assignments(block.inner)

    def calls(self, *names: str) -> list[Call]:
        found = [
            Call(
                token.text,
                token.line,
                list(_arguments(following.inner)),
                _replacement(block.inner, at + 2) or _pointed_at(block.inner, at),
            )
            for block in self.blocks
            for at, (token, following) in enumerate(zip(block.inner, block.inner[1:], strict=False))
            if token.kind == "name" and token.text in names and following.kind == "("
        ]
        return sorted(found, key=lambda call: call.line)

    def resolve(self, expression: Expression) -> Expression:
        """What a variable holds, if the script sets it just once. Anything else, unchanged."""
        match expression:
            case [Token("name", name)] if len(self._values.get(name, ())) == 1:
                return self._values[name][0]
        return expression

    def strings(self, expression: Expression) -> list[tuple[str, str]] | None:
        """The names and values of a character vector, or None if only running R would tell."""
        match self.resolve(expression):
            case [Token("string", text)]:
                return [("", text)]
            case [Token("name", "NULL")]:
                return []
            case [Token("name", "c" | "list"), Token("(", inner=inner)]:
                items = [(key, self.resolve(value)) for key, value in _arguments(inner)]
                if all([token.kind for token in value] == ["string"] for _, value in items):
                    return [(key, value[0].text) for key, value in items]
        return None

    def _note_assignments(self, tokens: Expression) -> None:
        for at, token in enumerate(tokens[:-1]):
            if token.kind == "name" and (value := _replacement(tokens, at + 1)):
                self._values[token.text].append(value)


def code_of(text: str) -> str:
    """The R chunks of R Markdown or Quarto, on their own lines. Other text, unchanged."""
    lines, inside = [], False
    for line in text.split("\n"):
        is_fence = line.lstrip().startswith("```")
        lines.append(line if inside and not is_fence else "")
        if is_fence:
            inside = bool(_CHUNK_START.match(line))
    return "\n".join(lines) if any(lines) else text


def _nest(text: str) -> list[Token]:
    blocks = [Token("{", "{", 1)]
    open_blocks = blocks[:]
    line, position = 1, 0
    for match in TOKEN.finditer(text):
        line += text.count("\n", position, match.start())
        position, kind, written = match.start(), str(match.lastgroup), match[0]
        block = open_blocks[-1]
        if written in _CLOSERS:
            bracket = Token(written, written, line)
            for tokens in (block.inner, blocks, open_blocks):
                tokens.append(bracket)
        elif written == _CLOSERS[block.kind] and len(open_blocks) > 1:
            open_blocks.pop()
        elif kind == "string":
            block.inner.append(Token(kind, _string(match), line))
            if written.startswith("f") and "{" in written:  # Python's f"…" is a template too.
                block.inner.append(Token("name", ".format", line))
        elif kind != "comment":
            block.inner.append(Token(kind, written.strip("`"), line))
    for block in open_blocks[1:]:  # So that a call that was cut short is never read as whole.
        block.inner.append(Token("sign", UNCLOSED, line))
    return blocks


def _string(match: re.Match[str]) -> str:
    if match["raw"] is not None:
        return match["raw"]
    return regular(_ESCAPE.sub(_unescape, match["long"] or match["escaped"] or ""))


def _unescape(escape: re.Match[str]) -> str:
    code, character = escape.groups()
    if code:
        return chr(int(code, 16))
    # A carriage return stands for an escaped line break, so that errors give the line of the file.
    return {"n": "\r", "r": "\r", "t": " "}.get(character, character)


def _arguments(tokens: Expression) -> Iterator[tuple[str, Expression]]:
    parts: list[Expression] = [[]]
    for token in tokens:
        if token.is_sign(","):
            parts.append([])
        else:
            parts[-1].append(token)
    for part in filter(None, parts):
        has_keyword = len(part) > 2 and part[1].is_sign("=")
        yield (part[0].text, part[2:]) if has_keyword else ("", part)


def _replacement(tokens: Expression, at: int) -> Expression:
    """As `_assigned`. A change to one part gives its index, which never passes for a value."""
    if _assigned(tokens, at + 1) and tokens[at].kind == "[":
        return [tokens[at]]
    if at < len(tokens) and tokens[at].is_sign("%<>%"):
        return [tokens[at]]
    return _assigned(tokens, at)


def _pointed_at(tokens: Expression, at: int) -> Expression:
    """The sign of `value -> name`, if one stands before the name at `at`."""
    has_package = at >= 2 and tokens[at - 1].is_sign("::")
    before = at - (3 if has_package else 1)
    return [tokens[before]] if before >= 0 and tokens[before].is_sign("->") else []


def _assigned(tokens: Expression, at: int) -> Expression:
    """The expression after an assignment sign at `at`, up to the end of its statement."""
    if at >= len(tokens) or not tokens[at].is_sign(*_ASSIGN):
        return []
    end = at + 1
    while end < len(tokens) and not tokens[end].is_sign(";", *_ASSIGN):
        previous, token = tokens[end - 1], tokens[end]
        continues = token.line == previous.line and token.kind in _CLOSERS
        if not (continues or "sign" in (previous.kind, token.kind)):
            break
        end += 1
    return tokens[at + 1 : end]
