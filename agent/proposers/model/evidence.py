"""What a model finds in passages. Its sentences are unchecked here: the review checks them."""

from textwrap import shorten

from ...cards.evidence import QuotationRow
from ...cards.rows import Proposed
from ...study.study import Column
from . import replies
from .causes import to_cause
from .interview import Interview
from .prompting import MAX_LABEL

MOST_CANDIDATES = 15
MOST_FOR_A_CANDIDATE = 2
_NO_CODEBOOK: tuple[Column, ...] = ()


def propose_candidates(interview: Interview) -> list[Proposed]:
    """Each cause, followed by its quotations."""
    study = interview.brief.study
    reply = interview.ask(
        "candidates", replies.Candidates, most=MOST_CANDIDATES, sources=_sources(interview)
    )
    proposed = []
    for candidate in reply.candidates[:MOST_CANDIDATES]:
        effects = [
            replies.Effect(on=study.exposure, why=candidate.why_exposure),
            replies.Effect(on=study.outcome, why=candidate.why_outcome),
        ]
        cause = replies.Cause(**candidate.model_dump(), effects=effects)
        proposed.append(to_cause(interview, cause, given=(study.exposure, study.outcome)))
        for quoted in candidate.quotations[:MOST_FOR_A_CANDIDATE]:
            row = QuotationRow(
                name=candidate.name,
                bearing="adjusted",
                sentence=quoted.sentence,
                reference=quoted.source,
            )
            proposed.append(Proposed(row=row))
    return proposed


def propose_support(interview: Interview) -> list[Proposed]:
    """A finding about a variable or an effect that was not asked about is left out."""
    brief = interview.brief
    claims = [
        {"name": name, "meaning": brief.variables[name].meaning, "claimed to affect": targets}
        for name, targets in brief.claims.items()
    ]
    reply = interview.ask(
        "support", replies.Support, columns=_NO_CODEBOOK, claims=claims, sources=_sources(interview)
    )
    rows = []
    for finding in reply.findings:
        name = interview.spell(finding.name)
        on = "" if finding.bearing == "adjusted" else interview.spell(finding.on)
        if name in brief.claims and (finding.bearing == "adjusted" or on in brief.claims[name]):
            rows.append(
                QuotationRow(
                    name=name,
                    bearing=finding.bearing,
                    on=on,
                    sentence=finding.sentence,
                    reference=finding.source,
                )
            )
    return [Proposed(row=row) for row in rows]


def _sources(interview: Interview) -> list[object]:
    """The model is given no author or year, so it has no reference to get wrong."""
    brief = interview.brief
    titled = (reference for reference in brief.references if reference.title)
    return [
        *({"source": r.id, "title": shorten(r.title, MAX_LABEL)} for r in titled),
        *({"source": p.reference, "sentences": p.sentences} for p in brief.passages),
    ]
