"""A paper's reference and its passages, in the form in which they can be logged."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import Self

from ..record import Record
from ..study.files import Upload

MAX_FILES = 2_000
PASSAGE_CHARACTERS = 1_000
MOST_PASSAGES = 40
"""In one prompt."""


class Origin(Record):
    """A file or a service's reply, with the hash of its bytes."""

    name: str
    sha256: str

    @classmethod
    def of(cls, file: Upload) -> Self:
        # Folders often name their owner. A Windows path splits at either kind of slash.
        name = PureWindowsPath(file.name).name.encode(errors="replace").decode()
        return cls(name=name, sha256=hashlib.sha256(file.data).hexdigest())


class Reference(Record):
    """What a source says about itself. A field that it does not state is empty."""

    id: str = ""
    """Given by `Source.of`. The same record or text gets the same one, whatever file holds it."""
    title: str = ""
    year: int | None = None
    authors: tuple[str, ...] = ()
    journal: str = ""
    volume: str = ""
    issue: str = ""
    pages: str = ""
    doi: str = ""
    pmid: str = ""
    kind: str = "GEN"
    """As RIS names it: JOUR, BOOK, CHAP and so on."""
    retracted: bool = False
    concern: bool = False
    preprint: bool = False
    origins: tuple[Origin, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        flags = {
            "retracted": self.retracted,
            "expression of concern": self.concern,
            "preprint": self.preprint,
        }
        return tuple(warning for warning, applies in flags.items() if applies)


class Passage(Record):
    """Whole sentences of one source.

    They are kept apart, so that a logged quotation checks the same however splitting improves.
    """

    reference: str
    """The reference's `id`."""
    sha256: str
    """Which of the reference's origins holds these sentences."""
    sentences: tuple[str, ...]

    @property
    def text(self) -> str:
        return " ".join(self.sentences)


@dataclass(frozen=True)
class Source:
    """A reference with all that can be quoted from it."""

    reference: Reference
    passages: tuple[Passage, ...] = field(default=(), repr=False)
    opening: tuple[str, ...] = field(default=(), repr=False)
    """The first lines of a PDF, by which its record is recognised."""

    @classmethod
    def of(
        cls,
        reference: Reference,
        origin: Origin,
        sentences: Sequence[str],
        opening: Iterable[str] = (),
    ) -> Self:
        content = "\n".join([reference.model_dump_json(), *sentences])
        identity = hashlib.sha256(content.encode()).hexdigest()[:12]
        passages = tuple(
            Passage(reference=identity, sha256=origin.sha256, sentences=tuple(group))
            for group in _in_groups(sentences)
        )
        named = reference.model_copy(update={"id": identity, "origins": (origin,)})
        return cls(named, passages, tuple(opening))


@dataclass(frozen=True)
class Reading:
    """What came of reading some files."""

    sources: tuple[Source, ...] = ()
    problems: tuple[str, ...] = ()
    """Each file or record that was left out, with the cause."""
    notes: tuple[str, ...] = ()
    """What the user should know about those that were read."""


def _in_groups(sentences: Sequence[str]) -> list[list[str]]:
    groups: list[list[str]] = []
    for sentence in sentences:
        if groups and len(" ".join([*groups[-1], sentence])) <= PASSAGE_CHARACTERS:
            groups[-1].append(sentence)
        else:
            groups.append([sentence])
    return groups
