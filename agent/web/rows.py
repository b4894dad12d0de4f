"""Reading a row from its form. A form sent back untouched gives the very row that filled it."""

from dataclasses import dataclass
from typing import assert_never

from ..cards.rows import Effect, Row
from ..cards.variables import Variable
from ..review.forms import Field, read_number, row_fields
from ..review.state import State
from ..review.views import CardView
from ..study.patterns import expand
from ..study.shortlist import index_of
from .fields import Fields, lines


@dataclass(frozen=True)
class RowReader:
    form: Fields
    state: State
    view: CardView

    def read(self, old: Row) -> Row:
        """`old` is the row being edited, or a blank one."""
        typed = {field.key: self._read(field) for field in row_fields(self.state, self.view, old)}
        return old.model_validate(dict(old) | typed)

    def _read(self, field: Field) -> object:
        match widget := field.input.widget:
            case "line" | "prose" | "choice" | "column":
                return next(iter(self.form.every(field.key)), field.value)
            case "number":
                return read_number(self.form[field.key])
            case "names":
                return lines(self.form[field.key]) if field.key in self.form.texts else field.value
            case "some":  # Its empty first value tells a form with no tick from one with no field.
                return (
                    [*filter(None, self.form.every(field.key))]
                    if field.key in self.form.texts
                    else field.value
                )
            case "columns":
                return self._columns(self.form[field.key])
            case "variable":
                own = {field.value.name, *field.options}
                return next(iter(self._variables(own)), Variable(name=""))
            case "variables":
                return self._variables({variable.name for variable in field.value})
            case "effects":
                return self._effects(field.value)
            case _:
                assert_never(widget)

    def _variables(self, own: set[str]) -> list[Variable]:
        """Naming a variable that the review already has keeps its description, unless `own`."""
        known = self.state.account.variables
        spell, keys = self.state.speller(), tuple(Variable.model_fields)
        variables = []
        for values in zip(*map(self.form.every, keys), strict=False):
            typed = dict(zip(keys, values, strict=True))
            if (name := spell(typed["name"])) in known and name not in own:
                variables.append(known[name])
            elif name:
                columns = self._columns(typed["columns"])
                variables.append(Variable.model_validate(typed | {"columns": columns}))
        return variables

    def _columns(self, text: str) -> list[str]:
        """As the codebook spells them. The review refuses those that it does not have."""
        index = index_of(self.state.study.codebook)
        names = expand(lines(text), self.state.account.inventory.codebook)
        return [column.name if (column := index.find(name)) else name for name in names]

    def _effects(self, old: tuple[Effect, ...]) -> list[Effect]:
        form, spell = self.form, self.state.speller()
        whys = dict(zip(form.every("target"), form.every("why"), strict=False))
        effects = {spell(on): whys.get(on, "") for on in form.every("affects")}
        order = dict.fromkeys([*(effect.on for effect in old), *effects])
        return [Effect(on=on, why=effects[on]) for on in order if on in effects]
