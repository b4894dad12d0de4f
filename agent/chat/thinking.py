"""The marks that models put around their thinking, and a text without what they enclose."""

import re


def _tag(name: str) -> tuple[str, str]:
    """The marks <name> and </name>, also with a vendor's prefix, bars, spaces or attributes."""
    inside = rf" ?(?:[a-z]{{1,12}}[:_])?(?:{name})(?:\s[^<>]{{0,80}})?[|｜\\]?>"
    return rf"<[|｜]?{inside}", rf"<(?:[|｜\\]?/|/[|｜]){inside}"


def _start_and_end(name: str) -> tuple[str, str]:
    """Such as <|begin_of_name|> and <|end_of_name|>, or <name_start> and <name_end>."""
    mark = r"<[|｜]?(?:(?:{edge})[_▁](?:of[_▁])?(?:{name})|(?:{name})[_▁](?:{edge}))[|｜]?>"
    return mark.format(edge="start|begin", name=name), mark.format(edge="end", name=name)


_THOUGHT = "think|thinking|thoughts?"
_OTHER_TAGS = ("reason(?:ing)?", "analysis", "reflection", "scratch_?pad", "inner_monologue")
_FAMILIES = (
    _start_and_end(f"{_THOUGHT}|reasoning|working_out"),  # Before the tags, which they resemble.
    _tag(rf"(?:{_THOUGHT})(?:_\w{{1,20}})?"),
    *map(_tag, _OTHER_TAGS),
    (rf"&lt;(?:{_THOUGHT})&gt;", rf"&lt;/(?:{_THOUGHT})&gt;"),  # Escaped by a proxy or a page
    (rf"\[(?:{_THOUGHT})\]", rf"\[/(?:{_THOUGHT})\]"),  # Mistral
    ("◁think▷", "◁/think▷"),  # Kimi
    (r"<\|channel>|<unused94>|\Athought\n", r"<channel\|>|<unused95>"),  # Gemma, MedGemma
    (  # gpt-oss, with its special tokens and without
        r"<\|channel\|>\s?analysis|\A(?-i:analysis(?=[A-Z{]))",
        r"<\|channel\|>\s?final(?:[^{]{0,40}?<\|message\|>)?|assistantfinal",
    ),
    (r"<\|inner_prefix\|>", r"<\|inner_suffix\|>"),  # Apertus
    (r"\AHere is my thought process:", "^Here is my response:"),  # Granite
    (r"\AHere are my reasoning steps:", r"\[BEGIN FINAL RESPONSE\]"),  # Apriel
    (r"\AThinking\.\.\.\r?$", r"^\.\.\.done thinking\."),  # Copied from Ollama's terminal
    (r'<details type="reasoning"', "</details>"),  # Copied from Open WebUI
)
_ANY_MARK = "|".join(
    f"(?P<open_{number}>{opening})|(?P<close_{number}>{closing})"
    for number, (opening, closing) in enumerate(_FAMILIES)
)
# Looking ahead for a mark's first character spares trying every family at every place.
_MARK = re.compile(
    rf"(?:^|(?=[<&\[◁]|assistantfinal))(?:{_ANY_MARK})", re.IGNORECASE | re.MULTILINE
)
# Not a family, since the fence that closes it also closes any other block.
_FENCED = re.compile(
    rf"^```(?:{_THOUGHT}|reasoning)[ \t\r]*$.*?(?:^```[ \t\r]*$|\Z)",
    re.IGNORECASE | re.MULTILINE | re.DOTALL,
)
_HALF_A_MARK = re.compile(r"(?:<[\w|｜/:]*|\[/?[A-Z]+|\A\[|◁[\w/]*|&lt;[\w/&]*)\Z")


def outside_thinking(text: str) -> str:
    """Drop all thinking, also where only its start or only its end is marked.

    A thought ends only at a mark of the family that opened it.
    """
    text = _FENCED.sub("", text.lstrip("\ufeff \t\r\n"))
    kept: list[str] = []
    start, open_family = 0, None
    for mark in _MARK.finditer(text):
        side, family = str(mark.lastgroup).split("_")
        if open_family is None and side == "open":
            kept.append(text[start : mark.start()])
            open_family = family
        elif open_family is None:
            kept.clear()
            start = mark.end()
        elif (side, family) == ("close", open_family):
            start, open_family = mark.end(), None
    if open_family is None:
        kept.append(text[start:])
    return "".join(kept).strip()


def after_first_thought(text: str) -> str:
    """What follows the first closing mark, if that is where the text's first thought ends."""
    for mark in _MARK.finditer(text):
        if str(mark.lastgroup).startswith("close"):
            thought, rest = text[: mark.end()], text[mark.end() :]
            is_closed = outside_thinking(f"{thought}answer") == "answer"
            return rest if is_closed else ""
    return ""


def answer_so_far(text: str) -> str:
    """For a text still being written, whose last characters may turn out to be a mark."""
    return _HALF_A_MARK.sub("", outside_thinking(text))
