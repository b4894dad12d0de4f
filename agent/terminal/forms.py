"""Asking for a row, field by field. When editing, each field starts as it stands."""

import re
from collections.abc import Sequence
from typing import assert_never

from ..cards.names import Speller, find_similar
from ..cards.questions import cause_of
from ..cards.rows import Effect, Row
from ..cards.variables import Variable
from ..cards.wording import listing, quote
from ..errors import InputError
from ..review.forms import Field, read_number, row_fields, variable_fields
from ..review.state import State
from ..review.views import CardView
from ..study.patterns import expand
from ..study.shortlist import index_of
from .screen import Screen, pick, plain
from .views.layout import grid


class Forms:
    def __init__(self, screen: Screen, state: State, view: CardView) -> None:
        self._screen = screen
        self._state = state
        self._view = view
        self.is_of_a_sweep = False
        """Whether a script filled in the first release's form, whose card ended with one cause."""

    def fill(self, row: Row, *settled: str) -> Row:
        """Ask for all but the `settled` fields."""
        fields = (f for f in row_fields(self._state, self._view, row) if f.key not in settled)
        asked = [field for field in fields if self._screen.all_fields or not field.input.extra]
        for field in asked:
            if field.key not in ("keep", "restricted") or getattr(row, "use", "") == "restrict":
                row = row.model_copy(update={field.key: self._ask(field)})
        return row

    def which_cause(self, row: Row) -> str:
        """On a card about several causes, the one that `row` is to be about."""
        causes, usual = (
            self._view.options(self._state, row, "cause"),
            cause_of(self._view.question, row),
        )
        if self._screen.all_fields and causes:
            return self._screen.choose("Cause", causes, usual or None)
        return usual

    def _ask(self, field: Field) -> object:
        screen, value, options = self._screen, field.value, list(field.options)
        label, hint = field.input.label, field.input.hint
        label += f" ({hint})" if hint else ""
        match widget := field.input.widget:
            case "line" | "prose":
                ask = screen.require if field.input.required else screen.ask
                return ask(f"{label}:", value, options)
            case "number":
                return self._number(f"{label}:", f"{value:g}" if value else "")
            case "choice":
                return screen.choose(label, options, value or None)
            case "column":
                ask = screen.require if field.input.required else screen.ask
                return ask(f"{label}:", value, self._state.account.inventory.labels)
            case "names" | "some":
                return self._several(field, label)
            case "columns":
                return self._columns(value)
            case "variable" if options:
                name = value.name or screen.choose("Which variable", options)
                return self._describe(value.model_copy(update={"name": name}))
            case "variable":
                return self._variable(value)
            case "variables":
                return self._variables(field)
            case "effects":
                return self._effects(value)
            case _:
                assert_never(widget)

    def _several(self, field: Field, label: str) -> tuple[str, ...]:
        ask = self._screen.require if field.input.required else self._screen.ask
        typed = ask(f"{label}, separated by ;", "; ".join(field.value), field.options)
        items = [] if typed == "-" else list(filter(None, map(str.strip, typed.split(";"))))
        options = list(field.options)
        return (
            tuple(pick(item, options) for item in expand(items, options)) if options else (*items,)
        )

    def _number(self, label: str, default: str) -> float:
        while True:
            try:
                return read_number(self._screen.require(label, default))
            except InputError as error:
                if not self._screen.interactive:
                    raise
                self._screen.say(str(error), "yellow")

    def _variable(self, old: Variable) -> Variable:
        known = self._state.account.variables
        name = self._state.speller()(self._screen.require("Name:", old.name, known))
        if name == old.name:
            return self._describe(old)
        if name not in known and (similar := find_similar(name, known)):
            self._screen.say(f"The review already has {listing(similar)}.", "yellow")
            name = self._screen.choose("Use which name", [name, *similar], name)
        if name in known:
            return known[name]
        return self._describe(old.model_copy(update={"name": name}))

    def _variables(self, field: Field) -> tuple[Variable, ...]:
        old = {variable.name: variable for variable in field.value}
        known = self._state.account.variables | old
        ask = self._screen.require if field.input.required else self._screen.ask
        typed = ask(f"{field.input.label} (separate with ;):", "; ".join(old))
        if typed == "-":  # A script cannot rub out what the field starts as.
            return ()
        names = map(Speller(known), filter(str.strip, typed.split(";")))
        return tuple(known.get(n) or self._describe(self._new(n), "measured") for n in names)

    def _new(self, name: str) -> Variable:
        return Variable(
            name=name, columns=(name,) if name in self._state.account.inventory.codebook else ()
        )

    def _describe(self, variable: Variable, *settled: str) -> Variable:
        """Ask for all but its name and the `settled` fields."""
        self._screen.say(f"About {quote(variable.name)}:", "dim")
        for field in variable_fields(self._state, variable):
            if field.key in ("name", *settled):
                continue
            value: object = ()
            if field.key != "columns":
                value = self._ask(field)
            elif self._state.account.inventory.codebook and variable.measured in ("yes", "proxy"):
                if not variable.columns:
                    show_search(self._screen, self._state, variable.name)
                value = self._ask(field)
            variable = variable.model_copy(update={field.key: value})
        return variable

    def _columns(self, old: Sequence[str]) -> tuple[str, ...]:
        """Ask until every name is in the codebook. Anything else is searched for."""
        index, default = index_of(self._state.study.codebook), "; ".join(old)
        while True:
            typed = self._screen.ask(
                "Codebook variables (separate with ; or type to search):", default
            )
            names = filter(None, map(str.strip, typed.split(";")))
            known = self._state.account.inventory.codebook
            found = {name: index.find(name) for name in expand(names, known)}
            if all(found.values()):
                return tuple(column.name for column in found.values() if column)
            show_search(self._screen, self._state, " ".join(n for n, c in found.items() if not c))
            default = "; ".join(column.name for column in found.values() if column)

    def _effects(self, old: Sequence[Effect]) -> tuple[Effect, ...]:
        reasons = {effect.on: effect.why for effect in old}
        targets: list[str] = []
        for side in self._view.sides():
            chosen = [name for name in reasons if name in side]
            if (
                len(side) > 1
                and self._view.question.kind == "screen"
                and not self._screen.interactive
            ):
                # Only the first release asked a script which of them, and only on its sweep.
                self.is_of_a_sweep = bool(re.fullmatch(r"[\d\s,]+", self._screen.peek()))
                side = side if self.is_of_a_sweep else [self._state.study.exposure]
            targets += side if len(side) == 1 else self._some_of(side, chosen)
        ordered = [*(n for n in reasons if n in targets), *(n for n in targets if n not in reasons)]
        return tuple(
            Effect(
                on=name,
                why=self._screen.ask(f"How it affects {quote(name)}:", reasons.get(name, "")),
            )
            for name in ordered
        )

    def _some_of(self, names: Sequence[str], old: Sequence[str]) -> list[str]:
        self._screen.show(
            grid((plain(str(n), "cyan"), plain(name)) for n, name in enumerate(names, 1))
        )
        numbers = {str(n): name for n, name in enumerate(names, 1)}
        default = " ".join(n for n, name in numbers.items() if name in old)
        while True:
            typed = self._screen.require("Which of these does it affect (numbers):", default)
            try:
                return [
                    numbers[pick(n, [*numbers])]
                    for n in dict.fromkeys(typed.replace(",", " ").split())
                ]
            except InputError as error:
                self._screen.say(str(error), "yellow")


def show_search(screen: Screen, state: State, query: str) -> None:
    found = index_of(state.study.codebook).search(query, limit=8)
    screen.show(grid((plain(column.name, "cyan"), plain(column.label)) for column in found))
    if not found:
        screen.say(f"No codebook variable matches {quote(query)}.", "dim")
