"""The values that were given for the shared options, and how a command takes some of them."""

import csv
import inspect
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import update_wrapper
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from . import options as o

if TYPE_CHECKING:
    from ..proposers.choice import ModelChoice

Command = Callable[..., None]

STUDY = ("source", "exposure", "outcome", "codebook", "diagram")
AMENDING = ("description", "reason")
SOURCES = ("sources", "europe_pmc", "europe_pmc_url")
GOAL = ("find", "require", "forbid", "restrict", "censoring", "max_sets")
OUTPUT = ("log", "json")
MODEL = ("model", "samples", "second_look", "timeout", "max_reply_tokens", "temperature")
BUDGET = ("max_calls", "max_tokens")
ATTENDED = ("model_name", "ahead", "reviewer")
READING = (
    "encoding",
    "separator",
    "sheet",
    "header_row",
    "last_row",
    "name_column",
    "label_column",
)


@dataclass(frozen=True)
class Given:
    source: o.Source = None
    exposure: o.Exposure = ""
    outcome: o.Outcome = ""
    codebook: o.Codebook = None
    diagram: o.Diagram = None
    description: o.Description = None
    reason: o.Reason = ""
    earlier: o.Earlier = None
    brief: o.Brief = False
    sources: o.Sources = None
    europe_pmc: o.EuropePmc = False
    europe_pmc_url: o.EuropePmcUrl = ""
    find: o.Find = None
    require: o.Require = None
    forbid: o.Forbid = None
    restrict: o.Restrict = None
    censoring: o.Censoring = ""
    max_sets: o.MaxSets = None
    log: o.Log = None
    json: o.Json = False
    reviewer: o.Name = ""
    model: o.Model = ""
    model_name: o.ModelName = ""
    samples: o.Samples = 1
    second_look: o.SecondLook = True
    timeout: o.Timeout = 180
    max_reply_tokens: o.MaxReplyTokens = None
    temperature: o.Temperature = ""
    ahead: o.Ahead = True
    max_calls: o.MaxCalls = None
    max_tokens: o.MaxTokens = None
    encoding: o.Encoding = None
    separator: o.Separator = None
    sheet: o.Sheet = None
    header_row: o.HeaderRow = None
    last_row: o.LastRow = None
    name_column: o.NameColumn = None
    label_column: o.LabelColumn = None

    @property
    def choice(self) -> "ModelChoice":
        from ..proposers.choice import ModelChoice

        return ModelChoice(**{name: getattr(self, name) for name in (*MODEL, "model_name")})


def takes(*names: str, **defaults: object) -> Callable[[Command], Command]:
    """Add these fields of `Given` to a command's own options. They arrive as its first argument."""
    fields = inspect.signature(Given).parameters
    shared = [fields[n].replace(default=defaults.get(n, fields[n].default)) for n in names]

    def decorate(command: Command) -> Command:
        def run(**values: Any) -> None:
            for name, value in values.items():
                _check_text(name, value)
            given = Given(**{name: values.pop(name) for name in names})
            command(given, **values)

        # Typer reads a command's options from its signature.
        _, *own = inspect.signature(command).parameters.values()
        update_wrapper(run, command)
        run.__annotations__ = {each.name: each.annotation for each in (*own, *shared)}
        vars(run)["__signature__"] = inspect.Signature([*own, *shared])
        return run

    return decorate


def _check_text(option: str, value: object) -> None:
    texts = value if isinstance(value, list | tuple) else [value]
    if any(isinstance(text, str) and re.search("[\ud800-\udfff]", text) for text in texts):
        flag = option.replace("_", "-")
        raise InputError(f"--{flag} is not valid text. Set your terminal to UTF-8.")


def split_names(values: Sequence[str], known: Collection[str]) -> tuple[str, ...]:
    """Names separated by commas. One with a comma of its own is quoted, unless it is `known`."""
    names: list[str] = []
    for value in values:
        parts = next(csv.reader([value.replace("\n", " ")]), [])
        while parts:
            name, used = _first_name(parts, known)
            names.append(name)
            parts = parts[used:]
    return tuple(filter(None, names))


def _first_name(parts: Sequence[str], known: Collection[str]) -> tuple[str, int]:
    """The longest known name that `parts` start with, or else the first, and the parts it takes."""
    for size in range(len(parts), 0, -1):
        joined = ",".join(parts[:size])
        for name in (joined, joined.strip()):
            if name in known:
                return name, size
    return parts[0].strip().strip('"'), 1
