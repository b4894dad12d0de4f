"""How one study differs from another, as data and in words."""

from dataclasses import dataclass

from ...cards.wording import count, listing, quote
from ...log.entries import Settings
from ...study.diagram import is_same_diagram
from ...study.study import Column, Study, details_of

_NAMED = 3
"""Of a longer list of columns, only the number is given."""


@dataclass(frozen=True)
class StudyChanges:
    """False when the two studies are the same."""

    old: Study
    new: Study
    fields: tuple[str, ...]
    """The fields of `Study` that differ."""
    added: tuple[Column, ...]
    removed: tuple[Column, ...]
    relabelled: tuple[Column, ...]
    """With their new labels."""
    redescribed: tuple[Column, ...]
    """Those whose type, codes, section, timing or condition differs."""

    def __bool__(self) -> bool:
        return bool(self.fields)

    def describe(self) -> list[str]:
        """A clause for each field that differs."""
        return [self._describe(field) for field in self.fields]

    def _describe(self, field: str) -> str:
        old, new = getattr(self.old, field), getattr(self.new, field)
        if field == "codebook":
            return self._describe_codebook()
        if field in ("description", "diagram"):
            if old and new:
                return f"the {field} has changed ({_first_change(old, new)})"
            return f"a {field} was added" if new else f"the {field} was removed"
        if field in ("required", "forbidden"):
            return f"the study's {field} variables were {_names(old)} and are now {_names(new)}"
        if field in ("before", "after", "notes"):
            return f"the study file's {field} was {_names(old)} and is now {_names(new)}"
        was, now = (quote(text) if text else "not given" for text in (old, new))
        return f"the {field.replace('_', ' ')} was {was} and is now {now}"

    def _describe_codebook(self) -> str:
        if not self.old.codebook:
            return f"a codebook of {count(len(self.added), 'variable')} was added"
        if not self.new.codebook:
            return f"the codebook of {count(len(self.removed), 'variable')} was removed"
        groups = {"added": self.added, "removed": self.removed, "relabelled": self.relabelled}
        parts = [_columns(columns, verb) for verb, columns in groups.items() if columns]
        if self.redescribed:
            parts.append(_columns(self.redescribed, f"changed in {self._changed_details()}"))
        return f"the codebook has {', '.join(parts) or 'its variables in another order'}"

    def _changed_details(self) -> str:
        before = {column.name: column for column in self.old.codebook}
        labels = (
            label
            for column in self.redescribed
            for label, _ in sorted({*details_of(column)} ^ {*details_of(before[column.name])})
        )
        return listing(dict.fromkeys(labels))


def compare_studies(old: Study, new: Study, exactly: bool = False) -> StudyChanges:
    """Earlier releases read no details. So a codebook that had none does not differ by gaining
    them, unless the comparison is made `exactly`, as it is for an amendment that was asked for.
    """
    if not exactly and not any(map(details_of, old.codebook)):
        bare = tuple(Column(name=column.name, label=column.label) for column in new.codebook)
        new = new.model_copy(update={"codebook": bare})
    if old.diagram != new.diagram and is_same_diagram(old.diagram, new.diagram):
        new = new.model_copy(update={"diagram": old.diagram})
    before = {column.name: column for column in old.codebook}
    after = {column.name: column for column in new.codebook}
    kept = [(before[each.name], each) for each in new.codebook if each.name in before]
    return StudyChanges(
        old,
        new,
        fields=tuple(key for key in Study.model_fields if getattr(old, key) != getattr(new, key)),
        added=tuple(column for column in new.codebook if column.name not in before),
        removed=tuple(column for column in old.codebook if column.name not in after),
        relabelled=tuple(now for was, now in kept if was.label != now.label),
        redescribed=tuple(now for was, now in kept if details_of(was) != details_of(now)),
    )


def describe_aims(old: Settings, new: Settings) -> list[str]:
    """A clause for each difference that makes `new` another search, not the next step of `old`."""
    if old.audit != new.audit:
        return ["it audits a set" if old.audit else "it searches for a set, and this is an audit"]
    lists = {
        "--adjust" if new.audit else "--require": (old.required, new.required),
        "--forbid": (old.forbidden, new.forbidden),
        "--restrict": (old.restricted, new.restricted),
    }
    return [
        f"{option} was {_names(was)} and is now {_names(now)}"
        for option, (was, now) in lists.items()
        if set(was) != set(now)
    ]


def _names(names: tuple[str, ...]) -> str:
    return listing(names) if names else "empty"


def _columns(columns: tuple[Column, ...], verb: str) -> str:
    names = f" ({listing(column.name for column in columns)})" if len(columns) <= _NAMED else ""
    return f"{count(len(columns), 'variable')} {verb}{names}"


def _first_change(old: str, new: str) -> str:
    was, now = old.split(), new.split()
    if was == now:
        return "only in its spacing"
    pairs = enumerate(zip(was, now, strict=False))
    place = next((n for n, (a, b) in pairs if a != b), min(len(was), len(now)))
    around = slice(max(place - 2, 0), place + 3)
    before, after = (quote(" ".join(words[around])[:80]) for words in (was, now))
    return f"first where {before} became {after}"
