"""The protocol's sensitivity analyses: what was planned, and what follows from the answers."""

from collections.abc import Iterator, Sequence

from ...cards.planned import describe_ratio
from ...cards.wording import count
from ..content.credit import deciders, the
from ..content.records import Analysis, AnalysisKind, PlannedVariable, Report, SmallestEffect
from ..text import series, some_of
from .blocks import (
    Block,
    Bullets,
    Cell,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
    cell,
    labelled,
    led,
    strong,
    table,
)
from .quotes import italic

E_VALUE_REFERENCE = (
    "VanderWeele TJ, Ding P. Sensitivity analysis in observational research: introducing the "
    "E-value. Annals of Internal Medicine 2017;167(4):268–274."
)
_ANALYSES: dict[AnalysisKind, str] = {
    "alternative": "Alternative set",
    "without_doubtful": "Without the covariates that are in doubt",
    "with_doubtful": "With the variables that were left out in doubt",
    "without_overlapping": "Without the covariates that overlap the exposure",
    "with_proxies": "With proxies for the causes set aside",
    "with_precision": "With causes of the outcome alone, for precision",
}
_USES = {
    "negative_outcome": "Negative-control outcome",
    "negative_exposure": "Negative-control exposure",
    "precision": "For precision",
}
_MOST_ANALYSES, _MOST_DROPPED = 8, 4


def sensitivity_plan(report: Report) -> Iterator[Block]:
    if not report.sets:
        return
    yield Heading("Sensitivity analyses")
    yield from _other_sets(report)
    yield from _bias_analysis(report)
    effect = report.plan.smallest_effect
    why = [Span(" Why that effect: "), *italic(effect.reason)] if effect and effect.reason else []
    yield Paragraph([*led("E-values.", " ".join(_e_values(report))), *why])
    if variables := report.plan.variables:
        yield labelled("Further variables.", " ".join(_introduce(variables)))
        yield Bullets([*map(_planned, variables)])


def _other_sets(report: Report) -> Iterator[Block]:
    if not (analyses := report.plan.analyses):
        return
    text = "The analysis will be repeated with each change below."
    if proven := sum(each.certified for each in analyses):
        text += " An alternative set controls the same confounding as the main set."
    if proven < len(analyses):
        text += (
            f" The {'other ' * bool(proven)}changes test a doubt, and are not claimed to control"
        )
        text += " the same confounding."
    if (more := len(analyses) - _MOST_ANALYSES) > 0:
        text += f" The appendix of the full report has {count(more, 'more alternative set')}."
    yield labelled("Other sets.", text)
    rows = [_analysis(report, each) for each in analyses[:_MOST_ANALYSES]]
    yield Table({"Analysis": 45, "Change to the set": 55}, rows)


def _analysis(report: Report, analysis: Analysis) -> list[Cell]:
    label = _ANALYSES[analysis.kind]
    if analysis.kind == "alternative":
        label += f" ({analysis.name.replace('_', ' ')})"
    changes = {
        "Add": [report.labels.get(name, name) for name in analysis.added],
        "Drop": [report.labels.get(name, name) for name in analysis.dropped],
    }
    if analysis.kind == "without_doubtful" and len(analysis.dropped) > _MOST_DROPPED:
        changes["Drop"] = [f"the {len(analysis.dropped)} covariates marked as in doubt"]
    return [
        cell(label),
        cell(*(f"{verb} {some_of(names)}." for verb, names in changes.items() if names)),
    ]


def _bias_analysis(report: Report) -> Iterator[Block]:
    if any(each.bias for each in report.residual):
        yield labelled("Bias analysis.", " ".join(_bounds(report)))
    rows = [
        [
            strong(each.cause),
            cell(describe_ratio(each.bias.with_exposure)),
            cell(describe_ratio(each.bias.with_outcome)),
            cell(f"{each.bias.factor:.2f}"),
            [italic(each.bias.reason)] if each.bias.reason else [],
        ]
        for each in report.residual
        if each.bias
    ]
    if rows:
        yield table(
            {"Cause": 30, "a (exposure)": 14, "b (outcome)": 14, "Bias factor": 12, "Why": 30}, rows
        )


def _bounds(report: Report) -> Iterator[str]:
    causes = report.residual
    yield (
        "A cause with risk ratios a with the exposure and b with the outcome, given the "
        "covariates, can bias a risk ratio by at most the factor ab / (a + b − 1)."
    )
    biases = [each.bias for each in causes if each.bias]
    judges = deciders(each.ground for each in biases)
    yield f"The ratios below were judged by {judges}, and the factors computed from them."
    if any(min(each.with_exposure, each.with_outcome) < 1 for each in biases):
        yield "A ratio below 1 is inverted first, since the formula takes ratios above 1."
    if missing := [each.cause for each in causes if not each.bias]:
        yield f"None were recorded for {series(missing)}."
    if len(causes) > 1:
        opposed = {"upward", "downward"} <= {each.direction for each in causes}
        caution = ", and opposite biases need not cancel" if opposed else ""
        yield f"The causes act jointly: the largest factor does not bound their total{caution}."


def _e_values(report: Report) -> Iterator[str]:
    yield (
        "The E-values of the estimate and of the confidence limit nearer the null show how strong "
        "unmeasured confounding must be to explain each away (VanderWeele and Ding, 2017)."
    )
    if effect := report.plan.smallest_effect:
        yield (
            f"The smallest effect of interest, set by {the(effect.ground.by)} at "
            f"{_describe(effect)}, has an E-value of {effect.e_value:.2f}."
        )


def _describe(effect: SmallestEffect) -> str:
    article = "an" if effect.measure == "odds_ratio" else "a"
    words = f"{article} {effect.measure.replace('_', ' ')} of {effect.value:g}"
    if effect.measure in ("odds_ratio", "hazard_ratio"):
        words += f" for a {'rare' if effect.rare else 'common'} outcome"
    return words


def _introduce(variables: Sequence[PlannedVariable]) -> Iterator[str]:
    yield f"These were accepted for the plan by {deciders(each.ground for each in variables)}."
    if any(each.use != "precision" for each in variables):
        yield "An adjusted association with a negative control would point to remaining bias."


def _planned(variable: PlannedVariable) -> Text:
    columns = f" ({', '.join(variable.columns)})" if variable.columns else ""
    reason = italic(variable.reason) if variable.reason else []
    return [Span(f"{_USES[variable.use]}: {variable.name}{columns}. "), *reason]
