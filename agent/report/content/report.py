"""From where a review stands to its report."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from confsel.core.graph import WorkingGraph

from ...cards.planned import EVERY_COVARIATE
from ...cards.wording import by_name
from ...measures import measure_of
from ...review.comments.remarks import list_remarks
from ...review.ending import Ending, consequences, describe_ending, late_criteria
from ...review.plan import describe_restrictions
from ...review.protocol_list import compare_with_list
from ...review.state import State
from .ai_statement import write_ai_statement, write_ai_summary
from .analyses import list_analyses
from .assumptions import list_assumptions, list_residual
from .citations import Citations
from .comments import list_comments, list_reviewers, list_sheets
from .covariates import Variables
from .credit import Credits, ground
from .estimand import describe_estimand, list_limitations, list_notes, list_timeline
from .formulas import write_formulas
from .languages import python_formula, r_formula
from .literature import describe_literature
from .methods import LIMITS, REFERENCE, was_screened, write_finding, write_procedure
from .planned import read_plan
from .records import Adjustment, Estimand, Graph, Plan, ProtocolList, Report
from .selection import describe_case_control, describe_censoring, list_criteria
from .trail import list_changes, list_exchanges, list_opinions
from .usage import count_usage


def build_reports(states: Sequence[State]) -> list[Report]:
    """For one document, in which references are numbered on from one report to the next."""
    reports: list[Report] = []
    for state in states:
        cited = 1 + sum(len(report.citations) for report in reports)
        reports.append(build_report(state, with_graph=False, cited=cited))
    return reports


def build_report(state: State, *, with_graph: bool = True, cited: int = 1) -> Report:
    """The graph lists every pair of the set, which is slow for a long one and only exports need."""
    first, last, study = state.entries[0], state.entries[-1], state.study
    ending, credits, usage = describe_ending(state), Credits(state), count_usage(state)
    planned = read_plan(state, credits)
    variables, opinions = Variables(state, credits), tuple(list_opinions(state))
    estimand = describe_estimand(state, planned.windows.get(EVERY_COVARIATE, ""))
    adjustments = tuple(_adjustments(state, ending, estimand))
    sets = tuple(adjustment.members for adjustment in adjustments)
    citations, left_out = Citations(state, cited), tuple(variables.left_out())
    covariates = tuple(map(citations.cited, variables.covariates(planned.windows)))
    residual = tuple(list_residual(state, credits, planned.biases))
    further = tuple(planned.variables.values())
    plan = Plan(
        analyses=tuple(list_analyses(state, further)),
        smallest_effect=planned.smallest_effect,
        variables=further,
        subgroups=tuple(planned.subgroups),
        follow_up=planned.follow_up,
        codings=tuple(planned.codings),
        prespecified=tuple(planned.prespecified),
    )
    remarks = list_remarks(state)
    steps = write_procedure(state, usage, remarks)
    procedure = " ".join(steps)
    finding = write_finding(state, ending)
    conditional = [f"CONDITIONAL: {ending.condition}"] if ending.condition else []
    measure = "odds_ratio" if state.history.case_control else measure_of(estimand.effect_measure)
    return Report(
        status=state.result.status,
        sets=sets,
        held_fixed=tuple(state.account.held_fixed),
        criteria=tuple(list_criteria(state, credits)),
        selected_on_outcome=state.history.selection.on_outcome,
        late_criteria=tuple(late_criteria(state)),
        case_control=describe_case_control(state),
        censoring=describe_censoring(state, credits),
        reviewed=state.reviewed,
        warnings=(*ending.warnings, *conditional),
        alarms=ending.warnings,
        audit_passed=ending.passed,
        headline=ending.title,
        condition=ending.condition,
        remarks=tuple(line for line in ending.lines if line != ending.condition),
        title=study.title,
        exposure=study.exposure,
        outcome=study.outcome,
        population=_population(state),
        time_zero=study.time_zero,
        estimand=estimand,
        timeline=tuple(list_timeline(state, credits)),
        notes=tuple(list_notes(state, credits)),
        methods=" ".join((*ending.warnings, procedure, finding)).strip(),
        procedure=procedure,
        steps=steps,
        finding=finding,
        reference=REFERENCE,
        adjustments=adjustments,
        covariates=covariates,
        left_out=left_out,
        unconsidered=tuple(state.account.unscreened),
        variables=tuple(variables.roles()),
        screened=was_screened(state),
        protocol_list=_protocol_list(state),
        assumptions=tuple(list_assumptions(state, credits)),
        residual=residual,
        plan=plan,
        formulas=write_formulas(state.account, study, sets, plan, measure),
        limitations=tuple(list_limitations(state, credits)),
        limits=LIMITS,
        citations=tuple(citations.listed()),
        literature=describe_literature(state, citations.findings, covariates),
        graph=_graph(state) if with_graph else Graph(),
        ai_summary=" ".join(write_ai_summary(usage, bool(citations.findings))),
        ai_statement=write_ai_statement(usage, bool(citations.findings)),
        usage=usage,
        changes=tuple(list_changes(state)),
        opinions=opinions,
        reviewers=tuple(list_reviewers(remarks)),
        sheets=tuple(list_sheets(state)),
        comments=tuple(list_comments(remarks)),
        exchanges=tuple(list_exchanges(state, credits)),
        version=state.history.start.version,
        began=first.time,
        ended=last.time,
        entries=len(state.entries),
        last_hash=last.hash,
    )


def _protocol_list(state: State) -> ProtocolList | None:
    if not ((compared := compare_with_list(state)) and (ruling := state.history.listed)):
        return None
    kept, added, dropped = tuple(compared.kept), tuple(compared.added), (*compared.dropped.items(),)
    return ProtocolList(kept=kept, added=added, dropped=dropped, ground=ground(ruling))


def _population(state: State) -> str:
    stated, restricted = state.study.population, describe_restrictions(state)
    return (
        f"{stated.removesuffix('.')}. {restricted}"
        if stated and restricted
        else stated or restricted
    )


def result_graph(state: State) -> WorkingGraph | None:
    """The graph of the reported set. The step's own may be of a set that is still on trial."""
    if state.step is None:
        return None
    members = sorted((*state.result.working_set, *state.account.held_fixed), key=by_name)
    return WorkingGraph(state.step.knowledge, (*state.ends, *members))


def _graph(state: State) -> Graph:
    if (graph := result_graph(state)) is None:
        return Graph()
    pairs = {pair: frozenset(pair) for pair in combinations(graph.nodes, 2)}
    settled = graph.cleared.keys() | graph.stuck.keys()
    return Graph(
        members=graph.nodes[2:],
        consequences=tuple(consequences(state)),
        cleared=tuple(pair for pair, key in pairs.items() if key in graph.cleared),
        stuck=tuple(pair for pair, key in pairs.items() if key in graph.stuck),
        open=tuple(pair for pair, key in pairs.items() if key not in settled),
    )


def _adjustments(state: State, ending: Ending, estimand: Estimand) -> Iterator[Adjustment]:
    exposure = estimand.exposure_column or state.study.exposure
    outcome = estimand.outcome_column or state.study.outcome
    for found, (_, minimality) in zip(state.result.sets, ending.sets, strict=True):
        members = tuple(sorted(found, key=by_name))
        columns = (
            column
            for each in map(state.account.concepts.__getitem__, members)
            for column in (each.varying if each.variable and each.variable.columns else [each.name])
        )
        terms = [exposure, *columns]
        yield Adjustment(
            members=members,
            minimality=minimality,
            r=r_formula(outcome, terms),
            python=python_formula(outcome, terms),
        )
