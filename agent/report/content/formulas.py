"""The crude, outcome and propensity models, over the columns of the user's data."""

import re
from collections.abc import Collection, Iterator, Sequence

from ...cards.wording import join, quote
from ...proposers.matching import find_column
from ...review.account.records import Account
from ...study.study import Study
from .languages import python_formula, r_formula, stata_names
from .records import Formula, Formulas, Plan

_Model = tuple[str, str, list[str]]
"""A name, the response, and the terms."""
_DATE = re.compile(r"(?<![a-z])dates?(?![a-z])", re.IGNORECASE)


class Columns:
    """Finds each variable's columns, and keeps note of the placeholders that it had to use."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.placeholders: dict[str, str] = {}

    def of(self, name: str, stated: Sequence[str]) -> Sequence[str]:
        if known := stated or list(filter(None, [find_column(self.study, name)])):
            return known
        return [self.unknown(name, "COLUMN_FOR_" + re.sub(r"\W+", "_", name).strip("_"))]

    def unknown(self, name: str, placeholder: str) -> str:
        if not self.study.codebook:
            return name
        while name not in self.placeholders and placeholder in self.placeholders.values():
            placeholder += "_"
        return self.placeholders.setdefault(name, placeholder)


def write_formulas(
    account: Account, study: Study, sets: Sequence[tuple[str, ...]], plan: Plan
) -> Formulas:
    """None without a set, since a formula would be taken for a result."""
    if not sets:
        return Formulas()
    columns, ends = Columns(study), account.end_column
    exposure = ends["exposure"].name or columns.unknown(study.exposure, "EXPOSURE_COLUMN")
    outcome = ends["outcome"].name or columns.unknown(study.outcome, "OUTCOME_COLUMN")
    precise = {each.name: each.columns for each in plan.variables if each.use == "precision"}

    def of(name: str, analysis: str = "") -> Sequence[str]:
        if analysis == "with_proxies":
            return [name]
        is_planned = analysis == "with_precision"
        stated = precise[name] if is_planned else account.concepts[name].columns
        return columns.of(name, account.inventory.in_codebook(stated))

    variants = {"": [column for name in sets[0] for column in of(name)]}
    for each in plan.analyses:
        kept = [column for name in sets[0] if name not in each.dropped for column in of(name)]
        variants[f"_{each.name}"] = kept + [c for name in each.added for c in of(name, each.kind)]

    models: list[_Model] = [("crude", outcome, [exposure])]
    for suffix, adjusted in variants.items():
        found = dict.fromkeys(adjusted)
        terms = [column for column in found if column not in (exposure, outcome)]
        models.append((f"adjusted{suffix}", outcome, [exposure, *terms]))
        if suffix != "_with_precision":  # Causes of the outcome alone do not predict exposure.
            models.append((f"propensity{suffix}", exposure, terms))

    stata = stata_names(term for _, response, terms in models for term in (response, *terms))
    held = [column.name for column in study.codebook]
    return Formulas(
        models=tuple(
            Formula(
                name=name,
                r=r_formula(response, terms),
                python=python_formula(response, terms, held),
                stata=" ".join(
                    ["logit" if response == exposure else "regress"]
                    + [stata[term] for term in (response, *terms)]
                ),
            )
            for name, response, terms in models
        ),
        notes=(
            *_of_ends(account),
            *_dates(study, stata.keys()),
            *_notes(columns, stata),
        ),
    )


def _of_ends(account: Account) -> Iterator[str]:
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
