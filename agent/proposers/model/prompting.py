"""Filling in a prompt from a brief. The words themselves are in `confsel.prompts`."""

import hashlib
import json
import random
from collections.abc import Sequence
from textwrap import shorten

from confsel.prompts import render

from ...chat.calls import Message, Reply, Request
from ...study.shortlist import index_of
from ...study.study import Column
from ..base import Brief, Correction

MAX_COLUMNS = 300
MAX_LABEL = 200
MAX_CORRECTIONS = 60


def make_request(
    name: str, reply: type[Reply], sample: int = 0, **values: object
) -> Request[Reply]:
    system = render("system")
    schema = json.dumps(_untitled(reply.model_json_schema()), separators=(",", ":"))
    user = render(name, schema=schema, **values)
    return Request(
        prompt=name,
        prompt_hash=hashlib.sha256(f"{system.hash}{user.hash}".encode()).hexdigest(),
        messages=(
            Message(role="system", content=system.text),
            Message(role="user", content=user.text),
        ),
        reply=reply,
        sample=sample,
    )


def _untitled(schema: object) -> object:
    """Without the titles that pydantic adds. A field that is called "title" is not one of them."""
    if isinstance(schema, dict):
        return {
            key: _untitled(value)
            for key, value in schema.items()
            if key != "title" or isinstance(value, dict)
        }
    return schema


def shortlist(brief: Brief, topics: Sequence[str] = ()) -> list[Column]:
    """As much of the codebook as a prompt may hold: what bears on `topics`, or on the study."""
    study = brief.study
    topics = topics or (study.exposure, study.outcome, study.description, *brief.variables)
    return index_of(study.codebook).shortlist(topics, MAX_COLUMNS)


def context(brief: Brief, columns: Sequence[Column], sample: int = 0) -> dict[str, object]:
    """The values that every template may use. Later samples see the lists in another order."""
    study = brief.study
    codebook = [_listed(brief, column) for column in columns]
    variables = [variable.model_dump() for variable in brief.variables.values()]
    if sample:
        random.Random(sample).shuffle(codebook)
        random.Random(sample).shuffle(variables)
    return {
        "study": study,
        "known": brief.known,
        "codebook": codebook,
        "codebook_size": len(study.codebook),
        "left_out": brief.left_out,
        "question": brief.question,
        "text": brief.text,
        "members": [
            name
            for name in getattr(brief.question, "given", ())
            if name not in (study.exposure, study.outcome)
        ],
        "variables": variables,
        "forbidden": sorted(brief.forbidden),
        "set_aside": [row.cause for row in brief.set_aside],
        "corrections": [
            _correction(correction) for correction in brief.corrections[-MAX_CORRECTIONS:]
        ],
        "comment": brief.comment,
        "previous": brief.previous,
    }


def _listed(brief: Brief, column: Column) -> list[object]:
    """Its name and label, and whatever bears on its order. Its codes are never sent."""
    details = {
        "section": column.section,
        "timing": column.timing,
        "asked only if": column.applies_to,
        "type": column.type if "date" in column.type.casefold() else "",
        "recorded": brief.recorded.get(column.name, ""),
        "first search": brief.judged.get(column.name, ""),
        "left out": brief.left_out.get(column.name, ""),
    }
    known = {key: _short(text) for key, text in details.items() if text}
    return [column.name, _short(column.label), *([known] if known else [])]


def _short(text: str) -> str:
    return shorten(text, MAX_LABEL, placeholder="…")


def _correction(correction: Correction) -> dict[str, object]:
    fields: dict[str, object] = {"action": correction.action, "row": correction.headline}
    if correction.action in ("edit", "merge"):
        fields["now"] = correction.after.model_dump(exclude={"kind"}, exclude_defaults=True)
    return fields | ({"reason": correction.reason} if correction.reason else {})
