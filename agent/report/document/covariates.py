"""The protocol's table of covariates, with a column for each outcome if there are several."""

from collections.abc import Iterator, Sequence

from ...cards.stated import RECORDED
from ...cards.uses import word_use
from ...cards.variables import TIMING
from ..content.records import Covariate, Point, Report
from ..content.records.words import ON_EXPOSURE, ON_OUTCOME, ORDER
from ..text import series
from .blocks import Block, Bullets, Cell, Heading, Span, Text, cell, led, paragraph, table
from .every_variable import role_labels
from .outcomes import Outcomes
from .quotes import cited, italic

_MOST_EXPLAINED = 30
"""With their reasons, more members than this make the table too long to read."""
_MOST_LABELS = 12
_UNEXPLAINED = {ON_EXPOSURE: "Affects the exposure.", ON_OUTCOME: "Affects the outcome."}


def covariates(outcomes: Outcomes) -> Iterator[Block]:
    """Each covariate is described as the first outcome that has it describes it."""
    reports, described = list(outcomes.values()), list[tuple[Report, Covariate]]()
    for report in reports:
        known = {_identity(each) for _, each in described}
        new = (each for each in report.covariates if _identity(each) not in known)
        described += ((report, e) for e in new if not reports[1:] or _is_in_main_set(report, e))
    if not (members := [each for _, each in described]):
        return
    yield Heading(_heading(reports))
    # A window that every member shares is said once, in the caption.
    has_windows = any(each.window for each in members)
    rows = []
    for report, each in described:
        concept, measures = _concept(report, each, not reports[1:]), _measures(report, each)
        window = cell(each.window or report.estimand.default_window * has_windows)
        why = _why(each, _shown(each, len(members) > _MOST_EXPLAINED))
        places = [cell(_place(other, each)) for other in reports] if reports[1:] else []
        # Several outcomes leave no room for another column of prose.
        named = [[*concept, *measures], []] if places else [concept, measures]
        rows.append([*named, window, why, *places])
    yield paragraph(" ".join(_caption(reports, members)))
    widths = {"Covariate": 22, "Measured by": 30, "Assessment window": 14, "Rationale": 48}
    if reports[1:]:
        widths |= {"Covariate": 36} | {_column_heading(*each): 10 for each in outcomes.items()}
    yield table(widths, rows)


def _column_heading(number: int, report: Report) -> str:
    """With its short name, unless a word of that would widen the column."""
    short = report.estimand.outcome_short
    fits = short and len(short) <= 30 and max(map(len, short.split())) <= 10
    return f"Outcome {number}: {short}" if fits else f"Outcome {number}"


def _identity(covariate: Covariate) -> object:
    return frozenset(covariate.columns) or covariate.name


def _is_in_main_set(report: Report, covariate: Covariate) -> bool:
    return bool(report.sets) and covariate.name in report.sets[0]


def unsourced(report: Report) -> Iterator[Block]:
    names = [each.name for each in report.covariates if not any(p.citations for p in each.why)]
    if (report.citations or report.literature) and names:
        yield paragraph(f"No source is cited for {series(names)}.")


def against_the_list(outcomes: Outcomes) -> Iterator[Block]:
    """For the first outcome. The table shows how the others differ from that."""
    report = outcomes[1]
    if not (compared := report.protocol_list):
        return
    yield Heading("Comparison with the covariates first listed")
    the_set = "The set" if len(outcomes) == 1 else "The set for outcome 1"
    verb = "differs from" if compared.added or compared.dropped else "is the same as"
    yield paragraph(f"{the_set} {verb} the list in the protocol.")
    called = {each.name: report.called(each.name, each.columns) for each in report.covariates}
    named = {"Listed, and adjusted for:": compared.kept, "Added:": compared.added}
    items = [
        led(lead, f"{series(called[n] for n in names)}.") for lead, names in named.items() if names
    ]
    dropped = (f"{report.labelled(name)}: {role}." for name, role in compared.dropped)
    yield Bullets([*items, *(led("Listed, but not adjusted for:", text) for text in dropped)])


def _heading(reports: Sequence[Report]) -> str:
    if any(report.sets for report in reports):
        return "Covariates"
    return "The audited set" if reports[0].audit_passed is False else "Variables so far"


def _caption(reports: Sequence[Report], members: Sequence[Covariate]) -> Iterator[str]:
    report = reports[0]
    if reports[1:]:
        names = (each.estimand.outcome_short or each.outcome for each in reports)
        key = "; ".join(f"{number}, {name}" for number, name in enumerate(names, 1))
        yield f"The table says which covariates are adjusted for with each outcome ({key})."
        yield "The rationale is that for the first outcome that has the covariate."
    elif not report.sets:
        yield "These have not been shown to form a sufficient set."
    elif len(report.sets) > 1:
        yield "The table gives the first set, and the members that its alternatives add."
    else:
        yield "The table gives the adjustment set."
    if all(each.timing == TIMING["before"] and not each.doubtful for each in members):
        yield "All were judged to precede the exposure."
    if (window := report.estimand.default_window) and not any(each.window for each in members):
        yield f"Assessment window: {window.removesuffix('.')}."
    if len(members) > _MOST_EXPLAINED:
        yield "The appendix gives the reasons for each."
    if any(point.citations for each in members for point in each.why):
        yield "A source is cited for the effect, and not for the reason quoted beside it."


def _concept(report: Report, covariate: Covariate, is_alone: bool) -> Cell:
    marks = []
    if report.sets and not _is_in_main_set(report, covariate):
        marks.append("only in an alternative set")
    if covariate.use != "adjust":
        on = covariate.restricted if covariate.columns[1:] else ""
        marks.append(word_use(covariate.use, covariate.keep, on))
    if covariate.doubtful:
        marks += ["in doubt"] * is_alone
    elif covariate.recorded in ("same", "after"):
        marks.append(RECORDED[covariate.recorded])
    elif covariate.overlaps:
        marks.append("overlaps the exposure")
    name = report.called(covariate.name, covariate.columns)
    return [[Span(name, "strong"), *(Span(f" ({mark})", "muted") for mark in marks)]]


def _measures(report: Report, covariate: Covariate) -> Cell:
    """By their labels. The appendix has their names."""
    columns = covariate.columns
    if report.called(covariate.name, columns) != covariate.name or len(columns) > _MOST_LABELS:
        return cell(", ".join(columns))
    texts = [report.labels.get(column, column) for column in columns]
    return cell(("; " if texts != [*columns] else ", ").join(texts))


def _place(report: Report, covariate: Covariate) -> str:
    """Whether the analysis of one outcome adjusts for it, under whatever name."""
    if not report.sets:
        return "No set yet"
    members = [each for each in report.covariates if _is_in_main_set(report, each)]
    wanted = set(covariate.columns)
    having = [
        m for m in members if wanted & {*m.columns} or (not wanted and m.name == covariate.name)
    ]
    if not having:
        labels = role_labels(report)
        roles = {labels[column] for column in wanted if column in labels}
        return f"No: {roles.pop().lower()}" if len(roles) == 1 else "No"
    held = [c for c in covariate.columns if any(c in each.columns for each in having)]
    words = "Yes" if len(held) == len(wanted) else f"Only {', '.join(held)}"
    uses = {word_use(each.use, each.keep) for each in having if each.use != covariate.use}
    return ", ".join([words, *sorted(uses), *["in doubt"] * any(m.doubtful for m in having)])


def _shown(covariate: Covariate, is_long: bool) -> list[Point]:
    """A long table keeps, of a common cause's reasons, only those that a referee would query."""
    effects = [point for point in covariate.why if point.brief in (ON_EXPOSURE, ON_OUTCOME)]
    if not (is_long and {point.brief for point in effects} == {ON_EXPOSURE, ON_OUTCOME}):
        return [point for point in covariate.why if not point.detail]
    citations = tuple(sorted({number for point in effects for number in point.citations}))
    claim = "Possible common cause." if covariate.doubtful else "Common cause."
    rest = (point for point in covariate.why if point not in effects)
    return [
        Point(text=claim, citations=citations),
        *(p for p in rest if not p.detail or (covariate.doubtful and p.brief == ORDER)),
    ]


def _why(covariate: Covariate, why: Sequence[Point]) -> Cell:
    def line(point: Point) -> Text:
        claim = point.brief or point.text
        if not point.reason:
            return [Span(_UNEXPLAINED.get(claim, claim)), *cited(point)]
        return [Span(f"{claim.removesuffix('.')}: "), *italic(point.reason), *cited(point)]

    if len(why) == 2 and why[0].reason and why[0].reason == why[1].reason and not why[1].citations:
        why = [why[0].model_copy(update={"brief": "Common cause."})]
    proxy = f"Proxy for {series(covariate.proxy_for)}." if covariate.proxy_for else ""
    lines = [*map(line, why), *cell(proxy)]
    return [[span for each in lines for span in (*each, Span(" "))]]
