"""The second part: the assumptions in full, the formulas, who said what, and the trail."""

import json
from collections.abc import Iterator, Mapping

from ...review.ending import NOT_MINIMAL
from ..content.records import Adjustment, Covariate, Point, Report
from ..content.records.words import ON_EXPOSURE, ON_OUTCOME, ORDER
from ..text import period
from ..working_graph.picture import Figure
from .blocks import (
    Block,
    Cell,
    Code,
    Heading,
    Span,
    Table,
    cell,
    labelled,
    paragraph,
    strong,
    table,
)
from .comments import comments
from .every_variable import every_variable, omissions
from .literature import literature_in_full
from .quotes import Decisions, points, quoted
from .trail import exchanges, history


class Appendix:
    """That of one outcome. Its questions are numbered from `first_number`."""

    def __init__(self, report: Report, first_number: int) -> None:
        self._report, self._first_number = report, first_number
        self._decisions = Decisions(report, first_number)

    def blocks(self, working_graph: Figure | None) -> Iterator[Block]:
        yield from self._result()
        yield from comments(self._report)
        yield from self._assumptions()
        yield from self._assumptions_about_loss()
        yield from self._formulas()
        yield from self._alternatives()
        yield from self._covariates()
        yield from literature_in_full(self._report, self._decisions)
        yield from omissions(self._report, self._decisions)
        yield from every_variable(self._report)
        yield from self._residual()
        if working_graph:
            yield Heading("Working graph", 2)
            yield paragraph(
                "This is not a causal diagram. Each branch of a line pairs a variable with the one "
                "at its root. A set is sufficient when every pair across one cut between exposure "
                "and outcome is cleared."
            )
            yield working_graph
        yield from self._ai_use()
        yield from history(self._report)
        yield from self._provenance()
        yield from exchanges(self._report, self._first_number)

    def _result(self) -> Iterator[Block]:
        report = self._report
        yield Heading("Result", 2)
        yield labelled(f"{report.headline}.", " ".join((report.condition, *report.remarks)))
        if report.adjustments:
            first = report.adjustments[0]
            label = "Adjustment set:" if len(report.sets) == 1 else "Set 1:"
            yield labelled(label, f"{'; '.join(first.members) or 'empty'}{_minimality(first)}")

    def _covariates(self) -> Iterator[Block]:
        report = self._report
        if not report.covariates:
            return
        yield Heading("Each covariate in full" if report.sets else "Each variable so far", 2)
        rows = [
            [
                [*strong(each.name), *cell(", ".join(each.columns), _spare(each), each.timing)],
                [*_meaning(each), *points(map(_briefly, each.why))],
                self._decisions.of(each.grounds),
            ]
            for each in report.covariates
        ]
        yield table({"Covariate, columns, timing": 25, "Why it is in": 56, "Decision": 19}, rows)

    def _assumptions(self) -> Iterator[Block]:
        report = self._report
        yield Heading("Assumptions", 2)
        if not report.assumptions:
            yield paragraph("No set has been proven sufficient, so there are none to state.")
            return
        several = len(report.sets) > 1
        claim, assumption = "is sufficient", "of no unmeasured confounding"
        if report.residual:
            claim = "blocks all confounding except through the causes set aside"
            assumption = "about baseline confounding"
        yield paragraph(
            f"If its statements below are true, {'each' if several else 'the'} set {claim}. "
            f"Together they are the study's assumption {assumption}."
        )
        rows = [
            [
                cell(str(number)),
                points([each.claim, *each.closest]),
                *([cell(", ".join(map(str, each.sets)))] if several else []),
                self._decisions.of(each.grounds),
            ]
            for number, each in enumerate(report.assumptions, 1)
        ]
        sets = {"Sets": 10} if several else {}
        yield Table({"No.": 7, "Assumption": 65, **sets, "Decision": 28}, rows)

    def _assumptions_about_loss(self) -> Iterator[Block]:
        if not ((loss := self._report.censoring) and loss.assumptions):
            return
        yield Heading("Assumptions about loss to follow-up", 2)
        yield paragraph(
            "These certify the censoring weights. The exposure and the covariates are taken to be "
            "settled before anyone is lost, unless a statement below speaks of them."
        )
        rows = [
            [points([each.claim, *each.closest]), self._decisions.of(each.grounds)]
            for each in loss.assumptions
            if 1 in each.sets
        ]
        yield Table({"Assumption": 72, "Decision": 28}, rows)

    def _residual(self) -> Iterator[Block]:
        if not (residual := self._report.residual):
            return
        yield Heading("Causes set aside", 2)
        rows = [
            [strong(each.cause), cell(each.remedy), self._decisions.of([each.ground])]
            for each in residual
        ]
        yield Table({"Cause": 30, "To remove its bias": 40, "Decision": 30}, rows)
        yield paragraph(
            "Variables that carry all of a cause's effect on one side would also remove its "
            "bias; a proxy would not. Then reopen the review."
        )

    def _alternatives(self) -> Iterator[Block]:
        if len(adjustments := self._report.adjustments) < 2:
            return
        yield Heading("Alternative sets", 2)
        yield paragraph(
            "Repeat the analysis with each set, as a sensitivity analysis. If the assumptions "
            "hold, each identifies the same marginal effect. Their order is no ranking."
        )
        rows = [
            [cell(str(number)), cell("; ".join(each.members) + _minimality(each))]
            for number, each in enumerate(adjustments, 1)
        ]
        yield Table({"Set": 7, "Members": 93}, rows)

    def _formulas(self) -> Iterator[Block]:
        formulas = self._report.formulas
        if not (model := next((each for each in formulas.models if each.name == "adjusted"), None)):
            return
        yield Heading("Formulas", 2)
        yield paragraph(
            "The outcome model, with the main set. As it stands, it takes a category that is coded "
            "as a number for a number, and drops everyone who lacks one of its columns. For an "
            "analysis that deals with both, and runs the sensitivity analyses, write a script: "
            "confsel report LOG -o analysis.R, or analysis.py."
        )
        yield from map(paragraph, formulas.notes)
        flags = [alarm.partition(":")[0] for alarm in self._report.alarms]
        for language, title, comment, lines in (
            ("r", "R", "#", [f"adjusted <- {model.r}"]),
            ("python", "Python (statsmodels or patsy)", "#", [f"adjusted = {model.python!r}"]),
            ("stata", "Stata (never run by confsel's tests)", "*", model.stata.splitlines()),
        ):
            yield Code(language, [*(f"{comment} {text}" for text in (title, *flags)), *lines])

    def _ai_use(self) -> Iterator[Block]:
        report = self._report
        yield from (Heading("Use of AI in full", 2), paragraph(report.ai_statement))
        rows = [
            [
                cell(use.model, "pasted by hand" if use.endpoint == "paste" else use.endpoint),
                cell(*(_parameters(sent) or "none recorded" for sent in use.parameters)),
                cell(*(f"{name}: {version[:12]}" for name, version in use.prompts)),
            ]
            for use in report.usage.models
        ]
        if rows:
            yield Table({"Model": 28, "Parameters": 36, "Prompt versions": 36}, rows)

    def _provenance(self) -> Iterator[Block]:
        report = self._report
        yield Heading("The log", 2)
        yield paragraph(
            f"This report was generated, without a model, from a log that ends at entry "
            f"{report.entries} ({period(report.began, report.ended)}, UTC). The command below "
            "checks a copy of the log against its last hash. That exposes a shortened or "
            "rewritten log, but it is not a signature and does not prove who answered."
        )
        yield Code("sh", [f"confsel verify LOG --expect {report.last_hash}"])
        for source in (each for each in report.usage.sources if each.kind == "review"):
            yield paragraph(f"It started from the log {source.name}, last hash {source.hash}.")


def _minimality(adjustment: Adjustment) -> str:
    return "" if adjustment.minimality == NOT_MINIMAL else f" ({adjustment.minimality})"


def _spare(covariate: Covariate) -> str:
    return f"Not used, as they add nothing: {', '.join(covariate.spare)}" * bool(covariate.spare)


def _meaning(covariate: Covariate) -> Cell:
    return [[Span("Meaning: "), *quoted(covariate.meaning)]] if covariate.meaning else []


def _briefly(point: Point) -> Point:
    """The exposure's and outcome's names, which can be long, would recur on every row."""
    if point.reason and point.brief in (ON_EXPOSURE, ON_OUTCOME, ORDER):
        return point.model_copy(update={"text": point.brief.replace(".", ":")})
    return point


def _parameters(sent: Mapping[str, object]) -> str:
    return ", ".join(
        f"{key} {json.dumps(value, ensure_ascii=False)}" for key, value in sent.items()
    )
