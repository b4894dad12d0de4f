"""Whether a row answers a question at all, whatever else is known."""

from collections.abc import Iterator, Sequence

from ...cards import questions as q
from ...cards import rows as r
from ...cards.evidence import QueriesRow, ReferenceRow
from ...cards.names import fold
from ...cards.planned import BiasRow, ControlRow, PrecisionRow, SmallestEffectRow, WindowRow
from ...cards.screened import ScreenRow
from ...cards.stated import ListedRow, NoteRow, OutcomeRow, TimelineRow
from ...cards.uses import AnalysisRow, CodingRow, FollowUpRow, SubgroupRow, UseRow, unrestrictable
from ...cards.variables import Variable
from ...cards.wording import listing, quote
from ...sensitivity import bias_factor

_CLOSING = ("nothing", "done")
ROWS: dict[str, tuple[str, ...]] = {
    "frame": (
        *("frame", "warning", "timeline", "note", "selection", "case_control"),
        *("outcome", "listed", "done"),
    ),
    "vetting": ("vetting", "nothing"),
    "measurement": ("vetting", "nothing"),
    "screen": ("screened", "cause", "aside", "subgroup", "follow_up", "coding", *_CLOSING),
    "causes": ("cause", "vetting", "primary", "nothing"),
    "mediators": ("route", "aside", "nothing"),
    "unmeasured": ("route", "aside", "nothing"),
    "trim": ("need", *_CLOSING),
    "plan": (
        *("bias", "smallest_effect", "control", "precision", "window", "warning"),
        *("use", "subgroup", "follow_up", "coding", "analysis", *_CLOSING),
    ),
    "queries": ("queries", *_CLOSING),
    "candidates": ("cause", *_CLOSING),
    "suggested": ("cause",),
    "evidence": ("quotation", "reference", *_CLOSING),
}
"""For each kind of question, the kinds of row that answer it."""


def is_askable(question: q.Question) -> bool:
    """Whether a review could have asked it. A forged log can hold any question."""
    if cut := q.as_cut(question):
        left, right = set(cut.left), set(cut.right)
        return bool(left and right) and left.isdisjoint(right) and left | right <= set(cut.given)
    match question:
        case q.TrimQuestion():
            return set(question.names) <= set(question.given)
        case q.UnmeasuredQuestion(parts=parts):
            return len(q.causes_to_block(question)) == len(parts) > 1 and all(
                map(is_askable, parts)
            )
        case q.MediatorsQuestion(pairs=pairs, given=given):
            return bool(pairs) and all(len(pair) == 2 and {*pair} <= {*given} for pair in pairs)
    return True


def misfit(question: q.Question, row: r.Row) -> str | None:
    """Why `row` does not answer `question`."""
    if row.kind not in ROWS[question.kind]:
        return f"A {row.kind} row does not answer this question."
    faults = (
        *_in_variables(row),
        *_across_the_cut(question, row),
        *_of_mediators(question, row),
        *_of_setting_aside(row),
        *_of_members(question, row),
        *_of_uses(row),
        *_of_the_protocol(row),
        *_blank(row),
    )
    return next(iter(faults), None)


def _in_variables(row: r.Row) -> Iterator[str]:
    names = [variable.name for variable in row.variables]
    names += [row.name] if isinstance(row, ScreenRow | ControlRow | PrecisionRow) else []
    if not all(map(str.strip, names)):
        yield "A variable needs a name."
    for variable in () if isinstance(row, r.VettingRow) else row.variables:
        if variable.timing == "after":
            yield (
                f"{quote(variable.name)} is affected by the exposure or outcome, so it is no "
                "confounder and must not be adjusted for."
            )
    if isinstance(row, ScreenRow) and row.included and row.order == "after":
        yield f"{quote(row.name)} comes after the exposure, so it is no common cause."


def _across_the_cut(question: q.Question, row: r.Row) -> Iterator[str]:
    cut = q.as_cut(question)
    if cut and isinstance(row, r.CauseRow):
        if strangers := row.targets.difference(cut.given):
            yield f"{listing(sorted(strangers))} is not on this card."
        if not cut.pairs(row.targets):
            left, right = listing(cut.left, "or"), listing(cut.right, "or")
            yield f"A common cause here affects {left}, and also {right}."
    if cut and isinstance(row, r.PrimaryRow):
        if len(cut.pairs()) > 1:
            yield "A primary set is entered for a single pair. Pick the pair first."
        yield from _not_fully_measured(row.via)


def _of_mediators(question: q.Question, row: r.Row) -> Iterator[str]:
    if not (parts := q.causes_to_block(question)):
        return
    part = parts.get(q.cause_of(question, row))
    is_unnamed = not getattr(row, "cause", "") and not isinstance(row, r.AsideRow)
    if part is None or not (is_unnamed or getattr(row, "cause", "") == part.cause):
        yield f"This card is about {listing(parts)}."
    elif isinstance(row, r.RouteRow):
        if row.toward not in part.targets:
            yield f"Mediators here lead to {listing(part.targets, 'or')}."
        yield from _not_fully_measured(row.via)


def _of_setting_aside(row: r.Row) -> Iterator[str]:
    if isinstance(row, r.AsideRow):
        if not (row.cause and row.reason.strip()):
            yield "Give a reason for setting the cause aside." if row.cause else "Name the cause."
        if any(proxy.measured != "yes" for proxy in row.proxies):
            yield "A proxy that joins the set must itself be measured."


def _not_fully_measured(variables: Sequence[Variable]) -> Iterator[str]:
    if not variables or any(variable.measured != "yes" for variable in variables):
        yield "Name one or more variables, each fully measured: a proxy clears nothing."


def _of_members(question: q.Question, row: r.Row) -> Iterator[str]:
    match question, row:
        case q.VettingQuestion() | q.MeasurementQuestion(), r.VettingRow():
            if row.variable.name not in question.names:
                yield f"This card asks about {listing(question.names)}."
        case q.TrimQuestion(), r.NeedRow() if row.name not in question.names:
            yield f"This card does not ask about {quote(row.name)}."


def _of_uses(row: r.Row) -> Iterator[str]:
    match row:
        case ScreenRow(role="confounder", use="restrict") | UseRow(use="restrict") if not row.keep:
            yield "Say which values the restriction keeps."
        case ScreenRow(role="confounder", use="restrict"):
            yield from filter(None, [unrestrictable(row.columns, row.restricted)])
        case SubgroupRow() | CodingRow() if not row.column.strip():
            yield "Name the column."
        case FollowUpRow() if not 1 <= len(set(row.columns)) == len(row.columns) <= 2:
            yield "Follow-up is one column of time, or a start date and an end date."
        case AnalysisRow() if not row.text.strip():
            yield "Describe the analysis."


def _of_the_protocol(row: r.Row) -> Iterator[str]:
    if isinstance(row, OutcomeRow) and not row.name.strip():
        yield "Name the outcome."
    if isinstance(row, ListedRow) and not (row.columns or row.others):
        yield "Name the covariates that the protocol lists."


def _blank(row: r.Row) -> Iterator[str]:
    """What is missing or impossible in the row's own fields."""
    match row:
        case r.FrameRow() if not (fold(row.exposure) and fold(row.outcome)):
            yield "Name both the exposure and the outcome."
        case r.FrameRow() if row.exposure == row.outcome:
            yield "The exposure and the outcome must differ."
        case r.WarningRow() if not (row.title.strip() and row.reason.strip()):
            yield "Name the limitation, and say why it is one."
        case TimelineRow() if not (row.which and all(map(str.strip, row.which))):
            yield "Say which variables, by name, group or pattern."
        case NoteRow() if not row.text.strip():
            yield "Write the note."
        case WindowRow() if not row.window.strip():
            yield "Say when it is assessed."
        case QueriesRow() if not row.queries:
            yield "Give a query."
        case ReferenceRow() if not (row.name and row.citation.strip()):
            yield "Name the variable, and give the reference."
    try:
        if isinstance(row, BiasRow):
            bias_factor(row.with_exposure, row.with_outcome)
        if isinstance(row, SmallestEffectRow) and row.e_value == 1:
            yield "That is no effect at all. Give the smallest that would matter."
    except ValueError as error:
        yield str(error)
