"""Who is analysed, as records. The second search is told by the code that tells the first."""

from collections.abc import Iterator

from confsel.core import Status

from ...cards.stated import CaseControlRow
from ...cards.wording import by_name
from ...review.ending import describe_loss
from ...review.history import Ruling
from ...review.state import State
from .assumptions import list_assumptions, list_residual
from .covariates import Variables
from .credit import Credits, ground
from .records import CaseControl, Censoring, Covariate, Criterion


def list_criteria(state: State, credits: Credits) -> Iterator[Criterion]:
    account = state.account
    for concept in map(account.concepts.__getitem__, account.held_fixed):
        word = concept.word or (concept.affected and concept.affected.word)
        ruling = word if isinstance(word, Ruling) else None
        is_explained = ruling and ruling.row.kind != "vetting"
        yield Criterion(
            name=concept.name,
            columns=account.inventory.in_codebook(concept.chosen),
            keep=concept.restriction[0].values if concept.constant else (),
            reason=credits.quote(ruling, getattr(ruling.row, "reason", ""))
            if ruling and is_explained
            else None,
            grounds=(ground(ruling),) if ruling else (),
        )


def describe_case_control(state: State) -> CaseControl | None:
    ruling = state.history.case_control
    if not (ruling and isinstance(ruling.row, CaseControlRow)):
        return None
    return CaseControl(matched_on=ruling.row.matched_on, ground=ground(ruling))


def describe_censoring(state: State, credits: Credits) -> Censoring | None:
    if not (variable := state.history.selection.censoring):
        return None
    if not (loss := state.loss):
        return Censoring(variable=variable, status=Status.OPEN)
    column = loss.account.end_column["exposure"]
    return Censoring(
        variable=variable,
        status=loss.result.status,
        sets=tuple(tuple(sorted(members, key=by_name)) for members in loss.result.sets),
        column="" if column.is_inferred else column.name,
        finding=describe_loss(loss),
        covariates=tuple(_worded(loss, each) for each in Variables(loss, credits).covariates({})),
        doubtful=tuple(each.name for each in loss.account.doubtful),
        assumptions=tuple(list_assumptions(loss, credits)),
        residual=tuple(
            each
            for each in list_residual(loss, credits, {})
            if each.cause not in state.result.set_aside
        ),
    )


def _worded(loss: State, covariate: Covariate) -> Covariate:
    why = (point.model_copy(update={"text": loss.worded(point.text)}) for point in covariate.why)
    return covariate.model_copy(update={"timing": loss.worded(covariate.timing), "why": (*why,)})
