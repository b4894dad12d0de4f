"""The crude, outcome and propensity models, over the columns of the user's data."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from ...cards.wording import join, quote
from ...measures import EffectMeasure
from ...proposers.matching import find_column
from ...review.account.records import Account
from ...study.study import Study
from .languages import python_formula, r_formula, stata_names
from .records import Formula, Formulas, Plan

_Model = tuple[str, str, list[str]]
"""A name, the response, and the terms."""
_DATE = re.compile(r"(?<![a-z])dates?(?![a-z])", re.IGNORECASE)
_STATA: dict[EffectMeasure | None, str] = {
    None: "regress {y} {x}",
    "mean_difference": "regress {y} {x}",
    "risk_difference": "regress {y} {x}, vce(robust)",
    "risk_ratio": "poisson {y} {x}, irr vce(robust)",
    "odds_ratio": "logistic {y} {x}",
    "hazard_ratio": "stset {time} failure({y})\nstcox {x}",
}
_NO_TIME = "The log does not say what gives the follow-up time: replace FOLLOW_UP_TIME in Stata."
_NEEDS_TIME = (
    "A hazard ratio needs each person's follow-up time{}. In R, put Surv(time, outcome) on the "
    "left. In Python, put the time there, and give phreg the outcome as its status. The scripts "
    "do this for you."
)


class Columns:
    """Finds each variable's columns, and keeps note of the placeholders that it had to use."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.placeholders: dict[str, str] = {}

    def of(self, name: str, stated: Sequence[str]) -> Sequence[str]:
        if known := stated or list(filter(None, [find_column(self.study, name)])):
            return known
        return [self.unknown(name, "COLUMN_FOR_" + re.sub(r"\W+", "_", name).strip("_"))]

    def of_ends(self, account: Account) -> tuple[str, str]:
        ends = account.end_column
        return (
            ends["exposure"].name or self.unknown(self.study.exposure, "EXPOSURE_COLUMN"),
            ends["outcome"].name or self.unknown(self.study.outcome, "OUTCOME_COLUMN"),
        )

    def unknown(self, name: str, placeholder: str) -> str:
        if not self.study.codebook:
            return name
        while name not in self.placeholders and placeholder in self.placeholders.values():
            placeholder += "_"
        return self.placeholders.setdefault(name, placeholder)


@dataclass(frozen=True)
class Adjusted:
    """The columns that the models use."""

    members: dict[str, list[str]]
    """Of each member of the first set."""
    sets: dict[str, list[str]]
    """Of the first set, under "", and of each sensitivity analysis, under its name."""


def find_adjusted(account: Account, columns: Columns, first: Sequence[str], plan: Plan) -> Adjusted:
    ends = columns.of_ends(account)
    precise = {each.name: each.columns for each in plan.variables if each.use == "precision"}

    def of(name: str, analysis: str = "") -> list[str]:
        found: Sequence[str] = [name]
        if analysis != "with_proxies":
            is_planned = analysis == "with_precision"
            stated = precise[name] if is_planned else account.concepts[name].varying
            found = columns.of(name, account.inventory.in_codebook(stated))
        return [column for column in found if column not in ends]

    members = {name: of(name) for name in first}
    sets = {"": [column for name in first for column in members[name]]}
    for each in plan.analyses:
        kept = [column for name in first if name not in each.dropped for column in members[name]]
        sets[each.name] = kept + [c for name in each.added for c in of(name, each.kind)]
    return Adjusted(members, {name: [*dict.fromkeys(found)] for name, found in sets.items()})


def write_formulas(
    account: Account,
    study: Study,
    sets: Sequence[tuple[str, ...]],
    plan: Plan,
    measure: EffectMeasure | None,
) -> Formulas:
    """None without a set, since a formula would be taken for a result."""
    if not sets:
        return Formulas()
    columns = Columns(study)
    exposure, outcome = columns.of_ends(account)
    models: list[_Model] = [("crude", outcome, [exposure])]
    for analysis, terms in find_adjusted(account, columns, sets[0], plan).sets.items():
        suffix = analysis and f"_{analysis}"
        models.append((f"adjusted{suffix}", outcome, [exposure, *terms]))
        if analysis != "with_precision":  # Causes of the outcome alone do not predict exposure.
            models.append((f"propensity{suffix}", exposure, terms))

    used = [term for _, response, terms in models for term in (response, *terms)]
    timed = plan.follow_up.columns if plan.follow_up and measure == "hazard_ratio" else ()
    stata = stata_names((*used, *timed))
    *start, end = [stata[column] for column in timed] or ["FOLLOW_UP_TIME"]
    time = f"{end}, origin({start[0]})" if start else f"{end},"
    taken = f" ({' to '.join(timed)})" if timed else ""
    held = [column.name for column in study.codebook]
    return Formulas(
        models=tuple(
            Formula(
                name=name,
                r=r_formula(response, terms),
                python=python_formula(response, terms, held),
                stata=("logit {y} {x}" if response == exposure else _STATA[measure])
                .format(y=stata[response], time=time, x=" ".join(stata[term] for term in terms))
                .strip(),
            )
            for name, response, terms in models
        ),
        notes=(
            *notes_on_ends(account),
            *([_NEEDS_TIME.format(taken)] if measure == "hazard_ratio" else []),
            *([_NO_TIME] if measure == "hazard_ratio" and not timed else []),
            *(["Apply the restrictions first."] if account.restrictions else []),
            *_dates(study, models[1][2]),
            *_notes(columns, stata),
        ),
    )


def notes_on_ends(account: Account) -> Iterator[str]:
    """What a formula would hide of how the exposure's and the outcome's columns are known."""
    for end, used in account.end_column.items():
        if used.is_inferred:
            yield (
                f"The log does not say which column holds the {end}. {used.name} is inferred from "
                f"its label, {quote(account.inventory.labels[used.name])}: check it."
            )
        recording = account.columns_with(end)
        if used.name not in recording:
            continue
        if others := [name for name in recording if name != used.name]:
            yield f"The {end} is also recorded in {join(others)}. The models use {used.name}."
        if account.columns[used.name].offer:
            yield f"That {used.name} holds the {end} was proposed, and nobody decided it: check it."


def _dates(study: Study, terms: Collection[str]) -> Iterator[str]:
    used = (column for column in study.codebook if column.name in terms)
    if dates := [each.name for each in used if _DATE.search(f"{each.name} {each.label}")]:
        yield (
            f"The codebook suggests a date in {join(dates)}. Turn a date into a number or a "
            "period first: as text, each day would be a category."
        )


def _notes(columns: Columns, stata: dict[str, str]) -> Iterator[str]:
    if not columns.study.codebook:
        yield (
            "No codebook was given, so every column is unknown. The review's names stand in for "
            "them: replace each, or name your columns to match."
        )
    for name, placeholder in columns.placeholders.items():
        yield f"The log does not say which column holds {quote(name)}: replace {placeholder}."
    if renamed := [f"{new} for {quote(old)}" for old, new in stata.items() if new != old]:
        yield f"Stata cannot take every name as it is. Its commands have {join(renamed)}."
