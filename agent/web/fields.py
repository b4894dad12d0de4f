"""A posted form, as plain text and bytes."""

from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import Annotated

from fastapi import Depends, Request

from ..literature.records import MAX_FILES
from ..study.files import MAX_BYTES, Upload

_MOST_FILES = MAX_FILES + 3
"""The sources, and a description, a codebook and a diagram."""


@dataclass(frozen=True)
class Fields:
    texts: dict[str, list[str]] = field(repr=False)
    """One of them may be a key."""
    files: dict[str, Upload]
    sources: list[Upload] = field(default_factory=list)
    """Those of the form's one field that takes many files: papers, or co-authors' sheets."""

    def __getitem__(self, key: str) -> str:
        """Empty if the form has no such field."""
        return next(iter(self.every(key)), "")

    def every(self, key: str) -> list[str]:
        return self.texts.get(key, [])

    def with_texts(self, texts: dict[str, str]) -> "Fields":
        return Fields(
            self.texts | {key: [text] for key, text in texts.items()}, self.files, self.sources
        )


def lines(text: str) -> tuple[str, ...]:
    """Names are typed one to a line, because they may hold commas."""
    return tuple(filter(None, map(str.strip, text.split("\n"))))


async def _read(request: Request) -> Fields:
    fields = Fields({}, {})
    async with request.form(
        max_files=_MOST_FILES, max_fields=10_000, max_part_size=MAX_BYTES
    ) as form:
        for key, value in form.multi_items():
            if isinstance(value, str):
                fields.texts.setdefault(key, []).append(value.replace("\r\n", "\n"))
            elif value.filename:
                # Some browsers send the folder too, and a log that names the file may be published.
                name = PureWindowsPath(value.filename).name
                upload = Upload(name, await value.read())
                if key in ("sources", "comments"):
                    fields.sources.append(upload)
                else:
                    fields.files[key] = upload
    return fields


Posted = Annotated[Fields, Depends(_read)]
