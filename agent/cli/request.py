"""What the options of a search command ask for."""

import csv
import re
from collections.abc import Collection, Sequence
from pathlib import Path

from pydantic import BaseModel, ConfigDict, ValidationInfo, field_validator

from confsel.core.questions import MAX_QUESTIONS, Find

from ..errors import InputError
from ..log.entries import Settings
from ..proposers.choice import ModelChoice
from ..proposers.dag import drawn_names
from ..review.framing import frame_audit
from ..review.ledger import Budget
from ..review.opening import Material
from ..study.load import ReadOptions
from ..study.study import Study


class Request(BaseModel):
    """The fields are the commands' parameters, by name. Each command has some of them."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    source: Path | None = None
    exposure: str = ""
    outcome: str = ""
    codebook: Path | None = None
    diagram: Path | None = None
    find: Find | None = None
    require: list[str] | None = None
    forbid: list[str] | None = None
    adjust: list[str] | None = None
    max_sets: int | None = None
    max_questions: int = MAX_QUESTIONS
    log: Path | None = None
    as_json: bool = False
    reviewer: str = ""
    second: bool = False
    repair: bool = False
    unattended: bool = False
    model: str = ""
    model_name: str = ""
    samples: int = 1
    second_look: bool = True
    timeout: float = 180
    ahead: bool = True
    max_calls: int | None = None
    max_tokens: int | None = None
    encoding: str | None = None
    separator: str | None = None
    sheet: str | None = None
    name_column: str | None = None
    label_column: str | None = None

    @field_validator(
        "exposure",
        "outcome",
        "require",
        "forbid",
        "adjust",
        "reviewer",
        "model",
        "model_name",
        mode="before",
    )
    @classmethod
    def _is_text(cls, value: object, info: ValidationInfo) -> object:
        texts = value if isinstance(value, list | tuple) else [value]
        if any(re.search("[\ud800-\udfff]", str(text)) for text in texts):
            raise InputError(f"--{info.field_name} is not valid text. Set your terminal to UTF-8.")
        return value

    @property
    def material(self) -> Material:
        reading = ReadOptions(
            self.encoding, self.separator, self.sheet, self.name_column, self.label_column
        )
        return Material(
            self.source, self.exposure, self.outcome, self.codebook, self.diagram, reading
        )

    @property
    def choice(self) -> ModelChoice:
        return ModelChoice(
            self.model, self.model_name, self.samples, self.second_look, timeout=self.timeout
        )

    @property
    def budget(self) -> Budget:
        return Budget(self.max_calls, self.max_tokens)

    def settings(self, study: Study) -> Settings:
        given = {
            "find": self.find,
            "max_sets": self.max_sets,
            "required": split_names(self.require or (), drawn_names(study)),
            "forbidden": split_names(self.forbid or (), drawn_names(study)),
        }
        return Settings.model_validate({key: value for key, value in given.items() if value})

    def audit(self, study: Study) -> tuple[Study, Settings]:
        chosen = split_names(self.adjust, drawn_names(study)) if self.adjust else None
        study, settings = frame_audit(study, chosen)
        if not (self.adjust or settings.required):
            raise InputError('Name the set to audit, with --adjust a,b (or --adjust "" for none).')
        return study, settings


def split_names(values: Sequence[str], known: Collection[str]) -> tuple[str, ...]:
    """Names separated by commas. One with a comma of its own is quoted, unless it is `known`."""
    names: list[str] = []
    for value in values:
        parts = next(csv.reader([value.replace("\n", " ")]), [])
        while parts:
            runs = (",".join(parts[:size]) for size in range(len(parts), 0, -1))
            whole = next((n for run in runs for n in (run, run.strip()) if n in known), None)
            names.append(whole or parts[0].strip().strip('"'))
            parts = parts[1 if whole is None or whole == parts[0] else whole.count(",") + 1 :]
    return tuple(filter(None, names))
