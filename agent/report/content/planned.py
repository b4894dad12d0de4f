"""The rows of the plan card, as records."""

from dataclasses import dataclass, field

from ...cards.planned import BiasRow, ControlRow, PrecisionRow, SmallestEffectRow, WindowRow
from ...review.plan import planned
from ...review.state import State
from ...sensitivity import bias_factor
from .credit import Credits, ground
from .records import Bias, PlannedVariable, SmallestEffect


@dataclass
class Planned:
    biases: dict[str, Bias] = field(default_factory=dict)
    windows: dict[str, str] = field(default_factory=dict)
    variables: dict[tuple[str, str], PlannedVariable] = field(default_factory=dict)
    smallest_effect: SmallestEffect | None = None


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
            case WindowRow():
                plan.windows[row.name] = row.window
            case ControlRow() | PrecisionRow():
                use = f"negative_{row.of}" if isinstance(row, ControlRow) else "precision"
                fields = {"name": row.name, "use": use, "columns": row.columns, "reason": reason}
                plan.variables[use, row.name] = PlannedVariable.model_validate(
                    fields | {"ground": ground(ruling)}
                )
    return plan
