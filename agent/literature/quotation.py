"""Whether a quotation is one whole sentence of its source."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .records import Passage
from .sentences import CITATION_MARK, SECTION, spell_out

_LABEL = re.compile(rf"^{SECTION}: ")
_TRAILING_MARK = re.compile(rf"(?<=[.?!]){CITATION_MARK}$")
_HYPHENS = str.maketrans("‐‑–−", "----")
_JOINT = re.compile(
    r"""(?P<hyphen> (?<=[^\W\d_])-(?=[^\W\d_]) | (?<=[a-z])-\ (?=[a-z]) )
      | (?P<space>  (?<=[^\W\d_])\ (?=[^\W\d_])  # now here, nowhere
                  | (?<=\d)\ (?=[.,]?\d)         # 1 5, 15
                  | (?<=\d[.,])\ (?=\d)          # 1, 500 and 1,500
                  | (?<=\w)\ (?=-\.?\d) )        # a sign, or a range
      | \ """,
    re.VERBOSE,
)


class _Spelling(NamedTuple):
    """A sentence's characters, and the places where a space or a word's hyphen parts them."""

    characters: str
    spaces: frozenset[int]
    hyphens: frozenset[int]


def find_quotation(quotation: str, reference: str, passages: Iterable[Passage]) -> str | None:
    """The source's own wording of `quotation`, or None if the paper `reference` does not say it.

    Only spacing, hyphenation and ligatures may differ, and never so as to change a word or a
    number. A part of a sentence is no quotation: it may have lost "No evidence that".

    >>> passage = Passage(reference="a", sha256="", sentences=("No non-smoker fell ill.",))
    >>> find_quotation("No  nonsmoker fell ill.", "a", [passage])
    'No non-smoker fell ill.'
    >>> find_quotation("non-smoker fell ill.", "a", [passage]) is None
    True
    """
    quoted = _spelling(quotation)
    for passage in passages:
        if passage.reference != reference:
            continue
        for sentence in passage.sentences:
            for wording in _wordings(sentence):
                if _agree(quoted, _spelling(wording)):
                    return wording
    return None


def _wordings(sentence: str) -> list[str]:
    """A label such as "RESULTS:" and a citation mark stand beside a sentence, not in it."""
    labelled = [sentence, _LABEL.sub("", sentence)]
    return [*labelled, *(_TRAILING_MARK.sub("", wording) for wording in labelled)]


def _spelling(text: str) -> _Spelling:
    text = " ".join(spell_out(text).translate(_HYPHENS).split())
    spaces, hyphens, removed = set(), set(), 0
    for joint in _JOINT.finditer(text):
        if joint["space"]:
            spaces.add(joint.start() - removed)
        elif joint["hyphen"]:
            hyphens.add(joint.start() - removed)
        removed += len(joint[0])
    return _Spelling(_JOINT.sub("", text), frozenset(spaces), frozenset(hyphens))


def _agree(one: _Spelling, other: _Spelling) -> bool:
    """Where one has a space, the other must have a space or a hyphen."""
    unshared_spaces = one.spaces ^ other.spaces
    return one.characters == other.characters and unshared_spaces <= one.hyphens | other.hyphens
