"""The report laid out for a reader: its sections and tables, in order."""

import json
from collections.abc import Iterable, Iterator, Mapping

from ...cards.wording import count
from ..content.credit import ACTIONS, byline, who
from ..content.records import Ground, Point, Quote, Report
from ..text import period
from ..working_graph.picture import Figure
from .appendix import appendix, history
from .blocks import (
    Block,
    Cell,
    Code,
    Document,
    Heading,
    Span,
    Table,
    Text,
    cell,
    labelled,
    paragraph,
)


def write_document(report: Report, figure: Figure | None) -> Document:
    effect = f"{report.exposure} and {report.outcome}" if figure else "untitled study"
    blocks = (*_Sections(report).body(figure), *appendix(report))
    title = f"Confounder selection: {report.title or effect}"
    return Document(title, report.warnings, report.ended, blocks)


class _Sections:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._anchors = {
            line.row: Heading(f"Question {number}").anchor
            for number, exchange in enumerate(report.exchanges, 1)
            for line in exchange.lines
        }

    def body(self, figure: Figure | None) -> Iterator[Block]:
        report = self._report
        yield from self._result()
        yield from (Heading("Methods"), paragraph(report.methods))
        yield labelled("Reference.", report.reference)
        yield from self._covariates()
        yield from self._left_out()
        yield from self._assumptions()
        yield from self._residual()
        yield from self._alternatives()
        yield from self._formulas()
        if figure:
            yield Heading("Working graph")
            yield paragraph(
                "This is not a causal diagram. Each branch of a line pairs a variable with the one "
                "at its root. A set is sufficient when every pair across one cut between exposure "
                "and outcome is cleared."
            )
            yield figure
        yield from self._ai_use()
        yield from history(report, self._anchors)
        yield from self._provenance()

    def _result(self) -> Iterator[Block]:
        report = self._report
        yield Heading("Result")
        yield labelled(f"{report.headline}.", " ".join(report.remarks))
        facts = {
            "Exposure": report.exposure,
            "Outcome": report.outcome,
            "Population": report.population,
            "Time zero": report.time_zero,
        }
        for first in report.adjustments[:1]:
            label = "Adjustment set" if len(report.sets) == 1 else "Set 1"
            facts[label] = f"{'; '.join(first.members) or 'empty'} ({first.minimality})"
        if dissent := {o.row for o in report.opinions if o.current and not o.agrees}:
            facts["Dissent"] = f"on {count(len(dissent), 'answer')}: see Second review"
        yield from (labelled(f"{label}:", text) for label, text in facts.items() if text)

    def _covariates(self) -> Iterator[Block]:
        report = self._report
        if not report.covariates:
            return
        yield Heading("Covariates" if report.sets else "Variables so far")
        if not report.sets:
            yield paragraph("These have not been shown to form a sufficient set.")
        elif len(report.sets) > 1:
            yield paragraph("Each of these belongs to at least one of the alternative sets.")
        yield paragraph(
            "Italics are quoted from the log, with their author in square brackets. Rows are "
            "listed in the appendix, and entries are lines of the log."
        )
        coded = any(covariate.columns for covariate in report.covariates)
        rows = [
            [
                [
                    [Span(each.name, "strong")],
                    *([_quoted(each.meaning)] if each.meaning else []),
                ],
                *([cell(", ".join(each.columns) or "not stated")] if coded else []),
                cell(each.timing),
                _points(each.why),
                self._grounds(each.grounds),
            ]
            for each in report.covariates
        ]
        codebook = {"Codebook variable": 14} if coded else {}
        columns = {"Covariate": 22, **codebook, "Timing": 12, "Why it is in": 36, "Decision": 20}
        yield Table(columns, rows)

    def _left_out(self) -> Iterator[Block]:
        report = self._report
        if report.left_out or report.unconsidered:
            yield Heading("Considered and left out")
        if report.left_out:
            rows = [
                [[[Span(each.name, "strong")]], _points(each.why), self._grounds(each.grounds)]
                for each in report.left_out
            ]
            yield Table({"Variable": 22, "Why it is out": 54, "Decision": 24}, rows)
        if report.unconsidered:
            unseen = count(len(report.unconsidered), "codebook variable")
            yield paragraph(f"No answer mentions a further {unseen}.")

    def _assumptions(self) -> Iterator[Block]:
        report = self._report
        yield Heading("Assumptions")
        if not report.assumptions:
            yield paragraph("No set has been proven sufficient, so there are none to state.")
            return
        several = len(report.sets) > 1
        yield paragraph(
            f"{'Each' if several else 'The'} set is sufficient if its statements below are true. "
            "Together they are the study's assumption of no unmeasured confounding."
        )
        rows = [
            [
                cell(str(number)),
                _points([each.claim]),
                *([cell(", ".join(map(str, each.sets)))] if several else []),
                self._grounds(each.grounds),
            ]
            for number, each in enumerate(report.assumptions, 1)
        ]
        sets = {"Sets": 10} if several else {}
        yield Table({"No.": 7, "Assumption": 65, **sets, "Decision": 28}, rows)

    def _residual(self) -> Iterator[Block]:
        yield Heading("Residual confounding and limits")
        rows: list[list[Cell]] = [
            [
                [[Span(each.cause, "strong")]],
                [_quoted(each.reason)] if each.reason else [],
                cell(
                    f"Strength: {each.strength}",
                    f"Direction: {each.direction}",
                    f"Proxy: {each.proxy or 'none named'}",
                ),
                self._grounds([each.ground]),
            ]
            for each in self._report.residual
        ]
        if rows:
            yield Table(
                {"Cause set aside": 18, "Reason": 36, "Likely bias": 24, "Decision": 22}, rows
            )
            remedies = " ".join(each.remedy for each in self._report.residual)
            yield labelled(
                "To remove it.",
                f"{remedies} Variables that carry all of a cause's effect on one side would also "
                "do; a proxy would not. Then reopen the review.",
            )
        else:
            yield paragraph("No cause was set aside as residual confounding.")
        yield paragraph(self._report.limits)

    def _alternatives(self) -> Iterator[Block]:
        if len(adjustments := self._report.adjustments) < 2:
            return
        yield Heading("Alternative sets")
        yield paragraph(
            "Repeat the analysis with each set, as a sensitivity analysis. If the assumptions "
            "hold, each identifies the same marginal effect. Their order is no ranking."
        )
        rows = [
            [cell(str(number)), cell("; ".join(each.members)), cell(each.minimality)]
            for number, each in enumerate(adjustments, 1)
        ]
        yield Table({"Set": 7, "Members": 68, "Minimality": 25}, rows)

    def _formulas(self) -> Iterator[Block]:
        report = self._report
        if not (sets := report.adjustments):
            return
        yield Heading("Adjustment formula")
        yield paragraph(
            "Terms are codebook variables where the review names them, and otherwise the review's "
            "own names. Choose each term's coding and functional form yourself."
        )
        names = ["adjusted"] if len(sets) == 1 else [f"set_{n + 1}" for n in range(len(sets))]
        named = list(zip(names, sets, strict=True))
        flags = [f"# {warning.partition(':')[0]}" for warning in report.warnings]
        yield Code("r", ["# R", *flags, *(f"{name} <- {each.r}" for name, each in named)])
        python = (f"{name} = {each.python!r}" for name, each in named)
        yield Code("python", ["# Python (statsmodels or patsy)", *flags, *python])

    def _ai_use(self) -> Iterator[Block]:
        report = self._report
        yield from (Heading("Use of AI"), paragraph(report.ai_statement))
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
        yield Heading("The log")
        yield paragraph(
            f"This report was generated, without a model, from a log that ends at entry "
            f"{report.entries} ({period(report.began, report.ended)}, UTC). The command below "
            "checks a copy of the log against its last hash. That exposes a shortened or "
            "rewritten log, but it is not a signature and does not prove who answered."
        )
        yield Code("sh", [f"confsel verify LOG --expect {report.last_hash}"])

    def _grounds(self, grounds: Iterable[Ground]) -> Cell:
        lines: list[Text] = []
        verdicts: dict[int, list[Ground]] = {}
        for ground in grounds:
            verdicts.setdefault(ground.entry, []).append(ground)
        for entry, same in verdicts.items():
            rows = [ground.row for ground in same]
            act = f"{ACTIONS[same[0].action]}{' in a batch' if same[0].together else ''}"
            label = f"{'Row' if len(rows) == 1 else 'Rows'} {', '.join(rows)}"
            decided = f" {act} by {who(same[0].by)} (entry {entry})"
            lines.append([Span(label, link=self._anchors[rows[0]]), Span(decided)])
            opinions = [o for o in self._report.opinions if o.current and o.row in rows]
            for opinion in opinions:
                view = "agrees with" if opinion.agrees else "dissents from"
                text = f"{who(opinion.by)} {view} {opinion.row}"
                lines.append([Span(text, "plain" if opinion.agrees else "strong")])
        return lines


def _quoted(quote: Quote) -> Text:
    return [Span(quote.text, "quoted"), Span(f" {byline(quote)}", "muted")]


def _points(points: Iterable[Point]) -> Cell:
    return [
        [Span(point.text), Span(" "), *_quoted(point.reason)]
        if point.reason
        else [Span(point.text)]
        for point in points
    ]


def _parameters(sent: Mapping[str, object]) -> str:
    return ", ".join(
        f"{key} {json.dumps(value, ensure_ascii=False)}" for key, value in sent.items()
    )
