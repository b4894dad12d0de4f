"""From the claims about one variable of the search to its record."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from ...cards.questions import MeasurementQuestion
from ...cards.rows import NothingRow
from ...cards.screened import ScreenRow
from ...cards.variables import Variable
from ...cards.wording import listing
from ..amendment.editions import Amendment
from ..history import History, Ruling
from .claims import Affected, Affects, Claim, LeftOut, Means, Measured, Named, Recorded, SetAside
from .inventory import Inventory
from .records import Concept

C = TypeVar("C", bound=Claim)


def of_type(kind: type[C], claims: Sequence[Claim]) -> list[C]:
    return [claim for claim in claims if isinstance(claim, kind)]


def describe(name: str, claims: Sequence[Claim]) -> Concept:
    """`claims` come oldest first, and on each point the latest wins."""
    means = max(reversed(of_type(Means, claims)), key=_is_own, default=None)
    measured = _since_changed(of_type(Measured, claims))
    recorded = _last(of_type(Recorded, claims))
    affected = _last([claim for claim in of_type(Affected, claims) if not claim.is_implied])
    is_affected = bool(affected and affected.value)
    variable = Variable(
        name=name,
        meaning=means.text if means else "",
        measured=measured.how if measured else "yes",
        columns=measured.columns if measured else (),
        timing="after" if is_affected else recorded.when if recorded else "before",
    )
    naming = tuple(dict.fromkeys(filter(None, map(_ruling, of_type(Named, claims)))))
    screened = (ruling for ruling in naming if isinstance(ruling.row, ScreenRow))
    word = _ruling(affected) if is_affected else next(screened, next(iter(naming), None))
    exclusions = (
        c for c in of_type(LeftOut, claims) if isinstance(c.word, Ruling) and c.word.accepted
    )
    is_unsure = affected is not None and affected.value is None
    return Concept(
        name=name,
        role="consequence" if is_affected else "confounder",
        word=word,
        doubtful=is_unsure or bool(word and word.row.outlasts_doubt),
        variable=variable,
        naming=naming,
        meant_by=_ruling(means),
        measured_by=_ruling(measured),
        affected=affected,
        effects=tuple(of_type(Affects, claims)),
        aside=max(reversed(of_type(SetAside, claims)), key=_is_own, default=None),
        screened_out=_last(
            [
                c
                for c in exclusions
                if c.excludes(variable)
                and not c.doubtful
                and c.role not in ("merged", "consequence")
            ]
        ),
    )


def _last(claims: Sequence[C]) -> C | None:
    return claims[-1] if claims else None


def _ruling(claim: Claim | None) -> Ruling | None:
    return claim.word if claim and isinstance(claim.word, Ruling) else None


def _is_own(claim: Claim) -> bool:
    """A reviewer's own words are not replaced by those of a proposal that they confirm later."""
    return isinstance(claim.word, Ruling) and claim.word.is_own


def _since_changed(claims: Sequence[Measured]) -> Measured | None:
    """A row that repeats how a variable is measured does not take the credit for saying so."""
    standing = None
    for claim in claims:
        is_copy = standing and getattr(standing.word, "action", "") == "merge"
        if standing is None or is_copy or claim.differs_from(standing):
            standing = claim
    return standing


def since_amended(concept: Concept, history: History, inventory: Inventory) -> Concept:
    """A variable that the codebook no longer bears out does not count as measured."""
    if not (history.amendments and (variable := concept.variable)) or concept.role == "consequence":
        return concept
    described = concept.measured_by.seq if concept.measured_by else 0
    answered = _last_recheck(concept.name, history)
    since = [each for each in history.amendments if each.seq > max(described, answered)]
    if not inventory.unmatched(variable):
        touches = (_touches(amendment, variable) for amendment in since)
        return replace(concept, recheck=next(filter(None, touches), ""))
    left = inventory.in_codebook(variable.columns)
    gone = [column for column in variable.columns if column not in left]
    lost = f"has lost the column{'s' * (len(gone) > 1)} {listing(gone)}"
    why = lost if gone else "is matched to no column"
    return replace(
        concept,
        variable=variable.model_copy(update={"measured": "unsure", "columns": left}),
        columns=left if variable.measured == "yes" else (),
        barred=why,
        recheck=why if since or answered < described else "",
    )


def _last_recheck(name: str, history: History) -> int:
    """The entry that last said how it is measured after an amendment, or was unsure of that."""
    return max(
        (
            ruling.seq
            for question, rulings in history.cards.items()
            if isinstance(question, MeasurementQuestion) and name in question.names
            for ruling in rulings
            if isinstance(ruling.row, NothingRow) or ruling.row.variables[0].name == name
            if ruling.action != "reject"
        ),
        default=0,
    )


def _touches(amendment: Amendment, variable: Variable) -> str:
    """No search of labels can prove that a cause is still unmeasured, so each is asked about."""
    changes = amendment.changes
    if variable.measured == "yes":
        relabelled = [c.name for c in changes.relabelled if c.name in variable.columns]
        return f"has a new label on {listing(relabelled)}" if relabelled else ""
    is_designing = not (changes.new.codebook or changes.new.diagram)
    return "may now be measured" if changes.added or changes.relabelled or is_designing else ""
