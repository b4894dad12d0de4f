"""The rows of the plan card, as records."""

from dataclasses import dataclass, field

from ...cards.planned import BiasRow, ControlRow, PrecisionRow, SmallestEffectRow, WindowRow
from ...cards.uses import AnalysisRow, CodingRow, FollowUpRow, SubgroupRow
from ...review.plan import planned
from ...review.state import State
from ...sensitivity import bias_factor
from .credit import Credits, ground
from .records import Bias, ColumnCoding, Note, PlannedColumns, PlannedVariable, SmallestEffect


@dataclass
class Planned:
    biases: dict[str, Bias] = field(default_factory=dict)
    windows: dict[str, str] = field(default_factory=dict)
    variables: dict[tuple[str, str], PlannedVariable] = field(default_factory=dict)
    smallest_effect: SmallestEffect | None = None
    subgroups: list[PlannedColumns] = field(default_factory=list)
    follow_up: PlannedColumns | None = None
    codings: list[ColumnCoding] = field(default_factory=list)
    prespecified: list[Note] = field(default_factory=list)


def read_plan(state: State, credits: Credits) -> Planned:
    plan = Planned()
    for ruling in planned(state):
        reason = credits.quote(ruling, getattr(ruling.row, "reason", ""))
        match row := ruling.row:
            case BiasRow():
                plan.biases[row.cause] = Bias(
                    with_exposure=row.with_exposure,
                    with_outcome=row.with_outcome,
                    factor=bias_factor(row.with_exposure, row.with_outcome),
                    reason=reason,
                    ground=ground(ruling),
                )
            case SmallestEffectRow():
                plan.smallest_effect = SmallestEffect(
                    value=row.value,
                    measure=row.measure,
                    rare=row.outcome_is == "rare",
                    e_value=row.e_value,
                    reason=reason,
                    ground=ground(ruling),
                )
            case SubgroupRow():
                subgroup = PlannedColumns(
                    columns=(row.column,), reason=reason, ground=ground(ruling)
                )
                plan.subgroups.append(subgroup)
            case FollowUpRow():
                plan.follow_up = PlannedColumns(
                    columns=row.columns, reason=reason, ground=ground(ruling)
                )
            case CodingRow():
                plan.codings.append(
                    ColumnCoding(**row.model_dump(exclude={"kind"}), ground=ground(ruling))
                )
            case AnalysisRow():
                quote = credits.quote(ruling, row.text)
                plan.prespecified.append(Note(text=row.text, quote=quote, ground=ground(ruling)))
            case WindowRow():
                plan.windows[row.name] = row.window
            case ControlRow() | PrecisionRow():
                use = f"negative_{row.of}" if isinstance(row, ControlRow) else "precision"
                fields = {"name": row.name, "use": use, "columns": row.columns, "reason": reason}
                plan.variables[use, row.name] = PlannedVariable.model_validate(
                    fields | {"ground": ground(ruling)}
                )
    return plan
