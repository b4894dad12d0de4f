"""Who wrote which words, and who decided on them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ...cards import wording
from ...cards.rows import CauseRow, NothingRow, Row, Source
from ...log.entries import Proposal, Reviewer, Verdict
from ...review.history import Ruling, Word
from ...review.state import State
from .records import Ground, Quote

Party = Source | Reviewer

ACTIONS = wording.ACTIONS | {"unsure": "marked unsure"}
UNVERIFIED = "reference unverified"
_PROSE_FIELDS = (
    "reason", "population", "time_zero", "proxy", "meaning", "why_exposure", "why_outcome", "title",
    "text", "question", "case_in", "case_out",
)  # fmt: skip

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
    """A ruling names only the last to decide, so authors are traced through the whole log."""

    def __init__(self, state: State, beside: Sequence[State] = ()) -> None:
        """If the review that it started from is `beside` it, carried words keep their author."""
        earlier = state.history.start.earlier
        parents = (
            s for s in beside if earlier and earlier.source.hash in (e.hash for e in s.entries)
        )
        parent = next(parents, None)
        self._carried = _carried(state, Credits(parent, beside)._first if parent else {})
        self._given = {state.history.stated.population, state.history.stated.time_zero}
        self._first: dict[str, tuple[str, Quote]] = {}
        """Each text, with the row on which it first stood."""
        self._rows: dict[str, dict[tuple[str, str], Quote]] = defaultdict(dict)
        """All the prose that each row has ever held, by field and text."""
        for entry in state.entries:
            match event := entry.event:
                case Proposal():
                    for index, each in enumerate(event.rows, 1):
                        source = state.history.source_of(event, each)
                        self._trace(f"{entry.seq}.{index}", each.row, source)
                case Verdict():
                    for row_id, made in event.by_row(entry.seq):
                        self._trace(row_id, made.row, event.by)

    def _trace(self, row_id: str, row: Row, party: Party) -> None:
        held, prose = self._rows[row_id], _prose(row)
        replaced = [(key[0], quote) for key, quote in held.items() if key not in prose]
        for field, text in (key for key in prose if key not in held):
            origin, quote = self._first.get(text, (row_id, said(text, party)))
            # A meaning travels with its variable. A reason is one's own, unless a reviewer has it
            # from this row's proposer or from a model, whose words never become a person's.
            is_copied = _is_proposed(quote) and (origin == row_id or quote.author.kind == "model")
            if field != "meaning" and not (is_copied and isinstance(party, Reviewer)):
                quote = said(text, party)
            if isinstance(party, Source):
                quote = self._carried.get(text, quote)
            if isinstance(party, Reviewer) and text not in self._first:
                drafts = [old for old_field, old in replaced if old_field == field]
                earlier = (q for _, q in self._first.values() if q.author.kind != "review")
                drafts += [q for q in earlier if " " in q.text and q.text in text]
                if draft := next(filter(_is_proposed, drafts), None):
                    quote = said(text, draft.author, party)
            held[field, text] = quote
            self._first.setdefault(text, (row_id, quote))

    def quote(self, ruling: Ruling, text: str) -> Quote | None:
        """`text`, which is prose from the row of `ruling`. None if it is blank."""
        return self.on_row(ruling.id, text)

    def on_row(self, row_id: str, text: str) -> Quote | None:
        """Likewise for any version of a row, decided or not."""
        return next((q for q in self._rows[row_id].values() if q.text == text), None)

    def of_reason(self, word: Word | None, texts: Sequence[str]) -> tuple[Quote, ...]:
        """`texts` are prose from the row of `word`, or else the reason given in deciding it."""
        if isinstance(word, Ruling) and [*texts] in ([word.reason], [word.amendment]):
            return (said(texts[0], word.by),)
        return tuple(filter(None, (self.on_row(word.id, text) for text in texts if word)))

    def own_words(self, row_id: str, text: str, author: Party) -> str:
        """`text` from a row by `author`, in which anyone else's words are told apart."""
        if text in self._given:
            return f"{text} [as given with the study]"
        others = [q for q in self._rows[row_id].values() if q.author != author]
        for quote in sorted(others, key=lambda quote: -len(quote.text)):
            if text == quote.text or text.startswith(f"{quote.text} ("):
                origin, _ = self._first[quote.text]
                words = quote.text if origin == row_id else f"as in row {origin}"
                return text.replace(quote.text, f"{words} {byline(quote)}", 1)
        return text


def _carried(state: State, known: Mapping[str, tuple[str, Quote]]) -> dict[str, Quote]:
    """An earlier review's words are its own, even on a row that a model has added to."""
    if not (earlier := state.history.start.earlier):
        return {}
    texts = (text for each in earlier.rows for _, text in _prose(each.row))
    return {text: known[text][1] if text in known else said(text, earlier.source) for text in texts}


def _is_proposed(quote: Quote) -> bool:
    return isinstance(quote.author, Source)


def _prose(row: Row) -> list[tuple[str, str]]:
    """The sentences of `row`, each with its field."""
    prose = [("meaning", variable.meaning) for variable in row.variables]
    prose += [("why", effect.why) for effect in row.effects] if isinstance(row, CauseRow) else []
    prose += [("why", each.why) for each in row.closest] if isinstance(row, NothingRow) else []
    prose += [(field, text) for field, text in row if field in _PROSE_FIELDS]
    return [(field, text) for field, text in prose if text.strip()]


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
