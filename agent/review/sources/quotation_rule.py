"""The rule that a quotation is a sentence that was sent: applied to a reply, and to a whole log."""

import json
from collections.abc import Sequence

from ...cards.evidence import QuotationRow, ReferenceRow
from ...cards.questions import EvidenceQuestion
from ...literature.quotation import find_quotation
from ...literature.records import Passage
from ...log.entries import Called, Entry, Proposal
from ...log.evidence import Consulted, Searched, Shelved


def as_in_source(row: QuotationRow, passages: Sequence[Passage]) -> QuotationRow | None:
    """`row` in its source's own wording, or None if that source's passages do not say it."""
    wording = find_quotation(row.sentence, row.reference, passages)
    return row.model_copy(update={"sentence": wording}) if wording else None


def quoting_fault(proposal: Proposal, before: Sequence[Entry]) -> str | None:
    """Why no review could have written `proposal` after the entries `before`."""
    rows = [each.row for each in proposal.rows]
    if any(isinstance(row, ReferenceRow) for row in rows):
        return "proposes a reference, which only a reviewer can attach."
    quotations = [row for row in rows if isinstance(row, QuotationRow)]
    if (consulted := proposal.consulted) is None:
        return "quotes a source without its passages." if quotations else None
    if not isinstance(proposal.question, EvidenceQuestion):
        return "holds passages on a card that takes none."
    for row in quotations:
        if as_in_source(row, consulted.passages) != row:
            return "holds a quotation that is not a sentence of its source."
    if not _are_from_known_sources(consulted, before):
        return "holds a passage from a source that the log does not list."
    if not consulted.failure and not _were_sent(consulted.passages, proposal.calls, before):
        return "holds a passage that was not sent to the model."
    return "quotes from a call that failed." if consulted.failure and quotations else None


def _are_from_known_sources(consulted: Consulted, before: Sequence[Entry]) -> bool:
    events = (entry.event for entry in before)
    known = {o for event in events if isinstance(event, Shelved | Searched) for o in event.origins}
    held = {(r.id, o.sha256) for r in consulted.references for o in r.origins if o in known}
    return all((passage.reference, passage.sha256) in held for passage in consulted.passages)


def _were_sent(passages: Sequence[Passage], calls: Sequence[int], before: Sequence[Entry]) -> bool:
    """A prompt writes each passage as JSON, with escapes of its own."""
    events = (before[seq - 1].event for seq in calls)
    messages = (m for event in events if isinstance(event, Called) for m in event.call.messages)
    sent = "\n".join(m.content for m in messages if m.role == "user").replace("\\", "")
    written = (
        json.dumps({"source": each.reference, "sentences": each.sentences}, ensure_ascii=False)
        for each in passages
    )
    return all(text.replace("\\", "") in sent for text in written)
