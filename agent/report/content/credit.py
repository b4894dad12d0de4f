"""Who wrote which words, and who decided on them."""

import re
from collections.abc import Iterable, Sequence

from ...cards import wording
from ...cards.people import Party, Words
from ...cards.rows import Source
from ...log.entries import Reviewer
from ...review.authors import Authors
from ...review.history import Ruling, Word
from ...review.state import State
from .records import Ground, Quote

ACTIONS = wording.ACTIONS | {"unsure": "marked unsure"}
UNVERIFIED = "reference unverified"
_MONTHS = "January|February|March|April|May|June|July|August|September|October|November|December"
# Wide on purpose. A report also says once that nothing a model cites has been checked.
_CITATION = re.compile(
    r"(?i:\b(et al|doi|pmid|pmc\d+|arxiv|isbn|nct\d+|https?|www|guidelines?|meta-analys[ie]s|"
    r"trials?|journal|cochrane|lancet|bmj|jama|nejm)\b)|\b10\.\d{4,}/|\[\d+"
    # A year counts after a name or in brackets, or beside a study: alone it is usually a date.
    rf"|(\b(?!(In|By|From|Since|Until|{_MONTHS}) )[A-Z][\w’-]+,? |\()(19|20)\d\d"
    r"|(19|20)\d\d (study|paper|review|report|analysis)"
)


class Credits:
    """The log's prose as quotations, each with its author."""

    def __init__(self, state: State) -> None:
        self._given = {state.history.stated.population, state.history.stated.time_zero}
        self._authors = Authors(state)

    def quote(self, ruling: Ruling, text: str) -> Quote | None:
        """`text`, which is prose from the row of `ruling`. None if it is blank."""
        return self.on_row(ruling.id, text)

    def on_row(self, row_id: str, text: str) -> Quote | None:
        """Likewise for any version of a row, decided or not."""
        words = self._authors.on_row(row_id, text)
        return _quoted(words) if words else None

    def of_reason(self, word: Word | None, texts: Sequence[str]) -> tuple[Quote, ...]:
        return tuple(map(_quoted, self._authors.of_reason(word, texts)))

    def own_words(self, row_id: str, text: str, author: Party) -> str:
        """`text` from a row by `author`, in which anyone else's words are told apart."""
        if text in self._given:
            return f"{text} [as given with the study]"
        others = [each for each in self._authors.rows[row_id].values() if each.author != author]
        for quote in map(_quoted, sorted(others, key=lambda each: -len(each.text))):
            if text == quote.text or text.startswith(f"{quote.text} ("):
                origin, _ = self._authors.first[quote.text]
                words = quote.text if origin == row_id else f"as in row {origin}"
                return text.replace(quote.text, f"{words} {byline(quote)}", 1)
        return text


def _quoted(words: Words) -> Quote:
    return said(words.text, words.author, words.edited_by)


def said(text: str, author: Party, edited_by: Reviewer | None = None) -> Quote:
    may_be_a_models = isinstance(author, Source) and bool(author.writing_models)
    return Quote(text=text, author=author, edited_by=edited_by, unverified=may_be_a_models)


def ground(ruling: Ruling) -> Ground:
    return Ground(
        row=ruling.id,
        entry=ruling.seq,
        action=ruling.action,
        by=ruling.by,
        together=ruling.together,
    )


def who(party: Party) -> str:
    """A party in a few words. Only a person goes by a bare name."""
    names = {"person": party.name, "script": f"script “{party.name}”", "draft": "unattended draft"}
    return "earlier review" if party.kind == "review" else names.get(party.kind, party.kind)


def the(party: Party) -> str:
    """`who`, ready for a sentence."""
    return who(party) if party.kind == "person" else f"the {who(party)}"


def deciders(grounds: Iterable[Ground]) -> str:
    return wording.join(dict.fromkeys(the(each.by) for each in grounds))


def whose(sources: Iterable[Source]) -> str:
    return wording.join(dict.fromkeys(f"{the(source)}'s" for source in sources))


def cites(quote: Quote) -> bool:
    """Whether a model may be citing something."""
    return quote.unverified and bool(_CITATION.search(quote.text))


def written_by(quote: Quote) -> str:
    """Its author, in the words of a caption."""
    author = "a language model" if quote.author.kind == "model" else the(quote.author)
    editor = f", and edited by {the(quote.edited_by)}" if quote.edited_by else ""
    return author + editor + ", with a reference that nobody has verified" * cites(quote)


def byline(quote: Quote) -> str:
    editor = f", edited by {who(quote.edited_by)}" if quote.edited_by else ""
    return f"[{who(quote.author)}{editor}{f'; {UNVERIFIED}' if cites(quote) else ''}]"
