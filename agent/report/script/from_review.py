"""From where a review stands to the design of its analysis."""

from collections.abc import Iterator

from ...cards.wording import quote
from ...conditions import Condition
from ...measures import measure_of
from ...review.state import State
from ...study.kinds import kind_of
from ...study.study import Column, Study
from ..content.formulas import Adjusted, Columns, find_adjusted, notes_on_ends
from ..content.records import Report
from ..content.report import build_report
from .design import Coding, Control, Covariate, Design, Loss, OtherSet


def design_of(state: State, report: Report | None = None) -> Design:
    report, study = report or build_report(state, with_graph=False), state.study
    estimand, first = report.estimand, report.sets[0] if report.sets else ()
    adjusted = find_adjusted(state.account, Columns(study), first, report.plan)
    covariates = tuple(
        Covariate(name, (*found,), state.account.concepts[name].use)
        for name, found in adjusted.members.items()
    )
    matched = report.case_control.matched_on if report.case_control else ()
    return Design(
        # With no codebook, the review's names stand in for all columns.
        exposure=estimand.exposure_column or ("" if study.codebook else study.exposure),
        outcome=estimand.outcome_column or ("" if study.codebook else study.outcome),
        covariates=covariates if report.sets else None,
        measure=measure_of(estimand.effect_measure),
        comparator=estimand.comparator,
        other_sets=tuple(_other_sets(adjusted, matched)),
        controls=tuple(_controls(report)),
        follow_up=report.plan.follow_up.columns if report.plan.follow_up else (),
        restrictions=tuple(state.account.restrictions),
        held_fixed=tuple(each.name for each in report.criteria),
        case_control=bool(report.case_control),
        loss=_loss(state, report),
        subgroups=tuple(column for each in report.plan.subgroups for column in each.columns),
        prespecified=tuple(each.text for each in report.plan.prespecified),
        codings=tuple(_codings(study, report)),
        title=report.title,
        last_hash=report.last_hash,
        alarms=report.alarms,
        notes=(*_notes(report), *notes_on_ends(state.account)),
    )


def _loss(state: State, report: Report) -> Loss | None:
    if not (censoring := report.censoring):
        return None
    if not (censoring.sets and state.loss):
        return Loss(None, censoring.column)
    account, columns = state.loss.account, Columns(state.study)

    def covariate(name: str) -> Covariate:
        chosen = account.inventory.in_codebook(account.concepts[name].chosen)
        return Covariate(name, (*columns.of(name, chosen),))

    return Loss(tuple(map(covariate, censoring.sets[0])), censoring.column)


def _codings(study: Study, report: Report) -> Iterator[Coding]:
    """What the review says of a column goes before what the codebook says."""
    stated = {each.column: each for each in report.plan.codings}
    known = {name: Column(name=name) for name in stated} | {c.name: c for c in study.codebook}
    for name, column in known.items():
        own = stated.get(name)
        applies_to = (own and own.applies_to) or column.applies_to
        rule = Condition.read(applies_to)
        rule = rule if rule and (rule.column in known or not study.codebook) else None
        yield Coding(
            name,
            column.label,
            own.holds if own and own.holds != "unknown" else kind_of(column),
            own.missing if own and own.missing else column.missing,
            column.values,
            only_where=rule,
            may_not_apply=bool(applies_to and not rule),
        )


def _other_sets(adjusted: Adjusted, matched: tuple[str, ...]) -> Iterator[OtherSet]:
    """None drops a matching factor."""
    main = adjusted.sets[""]
    kept = [column for name in matched for column in adjusted.members.get(name, ())]
    for name, columns in adjusted.sets.items():
        if name:
            add = tuple(column for column in columns if column not in main)
            drop = tuple(column for column in main if column not in (*columns, *kept))
            yield OtherSet(name.replace("_", " "), add, drop)


def _controls(report: Report) -> Iterator[Control]:
    for each in report.plan.variables:
        for column in (each.columns or ("",)) if each.use != "precision" else ():
            name = f"{each.name} ({column})" if len(each.columns) > 1 else each.name
            yield Control(name, "outcome" if each.use == "negative_outcome" else "exposure", column)


def _notes(report: Report) -> Iterator[str]:
    stated = report.estimand.effect_measure
    parts = {
        "Exposure": report.exposure,
        "Outcome": report.outcome,
        "Population": report.population,
        "Effect measure": stated,
    }
    yield from (f"{part}: {text}" for part, text in parts.items() if text)
    if stated and not measure_of(stated):
        taken = "an odds ratio" if report.case_control else "a difference"
        yield f"CAUTION: this script cannot estimate {quote(stated)}. It takes {taken}."
    if report.condition:
        yield report.condition
    if report.censoring and not report.case_control:
        yield report.censoring.finding
