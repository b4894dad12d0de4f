"""From a model's concept to a variable, checking every claim that it makes about the codebook."""

from ...cards.variables import Measured, Variable
from ...cards.wording import listing, quote
from ...study.shortlist import index_of
from ...study.study import Column
from .prompting import MAX_COLUMNS
from .replies import Concept


def to_variable(concept: Concept, codebook: tuple[Column, ...]) -> tuple[Variable, list[str]]:
    """The variable, and notes on whatever had to be changed."""
    measured: Measured = concept.measured
    columns: list[str] = []
    notes: list[str] = []
    if codebook:
        found = {name: index_of(codebook).find(name.strip()) for name in concept.columns}
        columns = list(dict.fromkeys(column.name for column in found.values() if column))
        if invented := [name for name, column in found.items() if column is None]:
            notes.append(f"The model named {listing(invented)}, which the codebook does not have.")
        if measured != "no" and not columns:
            measured = "unsure"
        if measured != "yes" and len(codebook) > MAX_COLUMNS:
            measured = "unsure"
            notes.append(
                f"The model saw only a shortlist, so {quote(concept.name)} may still be measured. "
                "Search the codebook."
            )
    variable = Variable(
        name=concept.name,
        meaning=concept.meaning,
        measured=measured,
        columns=tuple(columns),
        timing=concept.timing,
    )
    return variable, notes
