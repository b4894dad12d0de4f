"""The crude, outcome and propensity models, over the columns of the user's data."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from ...cards.wording import join, quote
from ...study.study import Study
from .languages import python_formula, r_formula, stata_names
from .matching import find_column
from .records import (
    Analysis,
    Covariate,
    Estimand,
    Formula,
    Formulas,
    Omission,
    PlannedVariable,
    VariableRole,
)

_Model = tuple[str, str, list[str]]
"""A name, the response, and the terms."""
_DATE = re.compile(r"(?<![a-z])dates?(?![a-z])", re.IGNORECASE)


class Columns:
    """Finds each variable's columns, and keeps note of the placeholders that it had to use."""

    def __init__(
        self, study: Study, variables: Iterable[Covariate | Omission | PlannedVariable]
    ) -> None:
        self.study = study
        self._stated = {each.name: each.columns for each in variables if each.columns}
        self.placeholders: dict[str, str] = {}

    def of(self, name: str) -> tuple[str, ...]:
        words = re.sub(r"\W+", "_", name).strip("_")
        return self._stated.get(name) or (self.find(name, f"COLUMN_FOR_{words}"),)

    def find(self, name: str, placeholder: str) -> str:
        if not self.study.codebook:
            return name
        if column := find_column(self.study, name):
            return column
        while name not in self.placeholders and placeholder in self.placeholders.values():
            placeholder += "_"
        return self.placeholders.setdefault(name, placeholder)


def write_formulas(
    columns: Columns,
    estimand: Estimand,
    sets: Sequence[tuple[str, ...]],
    analyses: Sequence[Analysis],
    roles: Sequence[VariableRole],
) -> Formulas:
    """None without a set, since a formula would be taken for a result."""
    if not sets:
        return Formulas()
    study = columns.study
    exposure = estimand.exposure_column or columns.find(study.exposure, "EXPOSURE_COLUMN")
    outcome = estimand.outcome_column or columns.find(study.outcome, "OUTCOME_COLUMN")
    variants = {"": sets[0]}
    for analysis in analyses:
        kept = (name for name in sets[0] if name not in analysis.dropped)
        variants[f"_{analysis.name}"] = (*kept, *analysis.added)

    models: list[_Model] = [("crude", outcome, [exposure])]
    for suffix, members in variants.items():
        found = dict.fromkeys(column for name in members for column in columns.of(name))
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
            *_inferences(study, estimand),
            *_choices({"exposure": exposure, "outcome": outcome}, roles),
            *_dates(study, stata.keys()),
            *_notes(columns, stata),
        ),
    )


def _inferences(study: Study, estimand: Estimand) -> Iterator[str]:
    labels = {column.name: column.label for column in study.codebook}
    for end in estimand.inferred:
        column = getattr(estimand, f"{end}_column")
        yield (
            f"The log does not say which column holds the {end}. {column} is inferred from its "
            f"label, {quote(labels[column])}: check it."
        )


def _choices(used: Mapping[str, str], roles: Sequence[VariableRole]) -> Iterator[str]:
    """What a formula would hide of the screen's word on the exposure and the outcome."""
    for end, column in used.items():
        recording = {each.name: each for each in roles if each.role == end}
        if column not in recording:
            continue
        if others := [name for name in recording if name != column]:
            yield f"The {end} is also recorded in {join(others)}. The models use {column}."
        if recording[column].is_undecided:
            yield f"That {column} holds the {end} was proposed, and nobody decided it: check it."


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
