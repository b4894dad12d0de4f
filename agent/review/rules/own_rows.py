"""A reviewer's own row: what its card implies, and what it only copies from others."""

from ...cards import questions as q
from ...cards.rows import AsideRow, Row, VettingRow
from ...cards.variables import Variable
from ..agenda import open_causes
from ..state import State
from .fitting import ROWS


def completed(state: State, question: q.Question, row: Row) -> Row:
    """`row`, with whatever its card implies."""
    is_of_several = isinstance(question, q.UnmeasuredQuestion) and row.kind in ROWS[question.kind]
    if is_of_several and not q.cause_of(question, row):  # It is about the first that is still open.
        causes = open_causes(state, question) or q.causes_to_block(question)
        row = row.model_copy(update={"cause": next(iter(causes))})
    if isinstance(row, AsideRow) and "proxies" not in row.model_fields_set:
        return row.model_copy(update={"proxies": _proxies(state, row.cause)})
    if isinstance(row, VettingRow) and isinstance(question, q.MeasurementQuestion):
        variable, known = row.variable, state.account.inventory
        if variable.measured == "yes" and not variable.columns:  # A namesake need not be typed.
            columns = known.in_codebook(known.columns_of(variable.name))
            return row.map_variables(lambda v: v.model_copy(update={"columns": columns}))
    return row


def _proxies(state: State, cause: str) -> tuple[Variable, ...]:
    """Unless it says otherwise, a cause set aside brings the columns that stand in for it."""
    account = state.account
    columns = account.spare_proxies(cause) if cause in account.variables else ()
    free = (c for c in columns if c not in state.names and not account.is_measuring(c))
    return tuple(Variable(name=column, columns=(column,)) for column in free)


def without_borrowed_words(state: State, row: Row, row_id: str = "") -> Row:
    """A meaning that a form filled in from another row stays that row's, and its author's."""

    def own(variable: Variable) -> Variable:
        concept = state.account.concepts.get(variable.name)
        if not (concept and concept.variable and concept.meant_by) or concept.meant_by.id == row_id:
            return variable
        is_copied = variable.meaning.split() == concept.variable.meaning.split()
        return variable.model_copy(update={"meaning": ""}) if is_copied else variable

    return row.map_variables(own)
