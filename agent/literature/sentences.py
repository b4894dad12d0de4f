"""Splitting prose into sentences.

A false split would let half a sentence pass for a quotation, while a missed one only makes a
quotation longer. So wherever the end of a sentence is in doubt, there is no split.
"""

import re
import unicodedata

from ..study.symbols import UNKNOWN, without_ligatures
from .records import PASSAGE_CHARACTERS

GAP = "\ufffc"
"""Stands where something was taken out. A sentence that touches it is not whole."""
SECTION = (
    r"(?i:abstract|summary|background|introduction|(?:(?:materials|patients) and )?methods?"
    r"|(?:methods and |main )?results?|findings|discussion|conclusions?(?: and relevance)?"
    r"|interpretation|statistical analys[ie]s|covariates)"
)
_RAISED = "[⁰¹²³⁴-⁹]+"
CITATION_MARK = (
    r"(?:(?<!\d\.)\d{1,3}(?:[,–-]\d{1,3})*"
    rf"|{_RAISED}(?:(?:, ?|[⁻–˒-]){_RAISED})*"
    r"| ?\[[\d, –-]+\])"
)

_END = re.compile(rf"""(?<!\.)[.?!]["'”’)]*{CITATION_MARK}?(?= |$)""")
_ABBREVIATION = re.compile(
    r"""(?: \b(?i:al|vs|cf|ca|approx|figs?|tabs?|eqs?|refs?|nos?|vol|suppl?|pp?|dr|prof|mrs?|st
                 |inc|ltd|co|etc|viz|resp|incl|excl|spp?|esp|est|adj|dept|univ|jr|sr|mt
                 |jan|feb|apr|aug|sept?|oct|nov|dec)
          | (?<![\w/°-])[^\W\d_]  # an initial, or the last letter of U.S. or e.g.
        )$""",
    re.VERBOSE,
)
_NAMED_BY_A_LETTER = re.compile(r"\b(?i:vitamin|hepatitis|group|type|protein|factor) [A-Z]$")
_HEADING = re.compile(rf"^ *(#+ .*|(?:\d[\d.]* +)?(?=[A-Z]){SECTION}) *$", re.MULTILINE)
_UNFINISHED = re.compile(
    r"(?:[,:;(-]|\b(?:that|whether|if|not?|n?or|and|but|of|in|for|to|with|by|the|an?|is|was))$"
)
_BROKEN_WORD = re.compile(r"\b([^\W\d_]*[a-z])[-‐] *\n *(?!(?:and|or|to)\b)([a-z]+)")
_LONGEST_HEADING = 200


def split_sentences(text: str) -> list[str]:
    """The whole sentences of a text, without its headings and whatever else is not prose.

    >>> split_sentences("Methods\\nDoe et al. (2019) saw no\\neffect. We saw one of 1.5 kg.")
    ['Doe et al. (2019) saw no effect.', 'We saw one of 1.5 kg.']
    """
    paragraphs = _paragraphs(_mend_words(spell_out(text)))
    return [piece for paragraph in paragraphs for piece in _split(paragraph) if _is_prose(piece)]


def spell_out(text: str) -> str:
    """Undo ligatures and soft hyphens."""
    text = without_ligatures(text)
    return unicodedata.normalize("NFC", re.sub(r"\xad(?: *\n *)?|[\u200b\u2060]", "", text))


def _mend_words(text: str) -> str:
    """Join words broken at a line's end. The hyphen goes only if the text elsewhere has none."""
    words = set(re.findall(r"\w+", text.lower()))

    def mend(broken: re.Match[str]) -> str:
        whole = broken[1] + broken[2]
        return whole if whole.lower() in words else f"{broken[1]}-{broken[2]}"

    return _BROKEN_WORD.sub(mend, text)


def _paragraphs(text: str) -> list[str]:
    """Split at headings alone, since a blank line can fall in the middle of a sentence."""
    paragraphs: list[list[str]] = [[]]
    blocks = [block.strip() for block in re.split(r"\n\s*\n", _HEADING.sub(r"\n\1\n", text))]
    blocks = [block for block in blocks if block]
    for block, following in zip(blocks, [*blocks[1:], ""], strict=False):
        paragraphs[-1].append(block)
        if _is_heading(block) and _starts_sentence(following):
            paragraphs.append([])
    return [" ".join(" ".join(paragraph).split()) for paragraph in paragraphs]


def _is_heading(block: str) -> bool:
    if not block.strip(GAP + "\n"):
        return True
    is_short_line = "\n" not in block and len(block) <= _LONGEST_HEADING
    return is_short_line and not block.endswith(".") and not _UNFINISHED.search(block)


def _split(paragraph: str) -> list[str]:
    pieces, start = [], 0
    for end in _END.finditer(paragraph):
        before = paragraph[max(start, end.start() - PASSAGE_CHARACTERS) : end.start()]
        last_words = before[-20:]
        if _ABBREVIATION.search(last_words) and not _NAMED_BY_A_LETTER.search(last_words):
            continue
        if _is_in_brackets(before + end[0]):
            continue
        if _starts_sentence(paragraph[end.end() + 1 : end.end() + 4]):
            pieces.append(paragraph[start : end.end()])
            start = end.end() + 1
    return [*pieces, paragraph[start:]]


def _is_in_brackets(text: str) -> bool:
    return any(text.rfind(left) > text.rfind(right) for left, right in ("()", "[]", "“”"))


def _starts_sentence(text: str) -> bool:
    first = text.lstrip("\"'“‘*")[:1]
    return first.isupper() or first in ("#", GAP)


def _is_prose(piece: str) -> bool:
    """An overlong piece is left out, because cutting it would make false sentences."""
    if len(piece) > PASSAGE_CHARACTERS or piece.startswith("#"):
        return False
    if GAP in piece or UNKNOWN in piece:
        return False
    words = piece.split()
    in_letters = sum(any(map(str.isalpha, word)) for word in words)
    is_finished = any(end.end() == len(piece) for end in _END.finditer(piece))
    return is_finished and in_letters >= max(2, len(words) / 3)
