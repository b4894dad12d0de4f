"""Reading the data frames of R's .rds and .RData files, through the optional rdata.

No R code is run. rdata gives R's own objects, whose attributes hold the names and labels.
"""

import bz2
import gzip
import io
import lzma
import warnings
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, zip_longest
from typing import Any

from ...cells import is_familiar, is_full_name, is_participant_code, most
from ...files import MAX_UNPACKED_BYTES, Upload
from ...options import ReadOptions
from ...study import Column
from ..sheet import Sheet

_SUFFIXES = (".rds", ".rdata", ".rda")
_KIND = "an R data file"
_PACKINGS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_LABEL_LISTS = ("variable.labels", "var.labels")
"""Where the foreign package keeps all the labels. haven and Hmisc give each column its own."""
_SAVE_ALONE = "Save the data frame alone, with saveRDS()."


def is_r_file(file: Upload) -> bool:
    return file.suffix in _SUFFIXES


def read_r_file(file: Upload, options: ReadOptions) -> list[Sheet]:
    """A sheet for each data frame, under its name in R."""
    file.require_extra("rdata", _KIND)
    from rdata.parser import parse_data

    with file.parsed_as(_KIND) as stream, warnings.catch_warnings(action="ignore"):
        data = _unpacked(file, stream)
        try:
            saved = parse_data(data, expand_altrep=False).object
        except (NotImplementedError, RecursionError) as error:
            if not data.startswith((b"RD", b"X\n", b"A\n", b"B\n")):
                raise
            raise file.error(f"it holds an R object that is not read. {_SAVE_ALONE}") from error
        reader = _Reader(options.encoding or "cp1252")
        sheets = [reader.sheet(frame, title) for title, frame in reader.frames(saved, "")]
    if not sheets:
        raise file.error(f"it holds no data frame. {_SAVE_ALONE}")
    return sheets


def _unpacked(file: Upload, stream: io.BytesIO) -> bytes:
    for mark, unpack in _PACKINGS.items():
        if file.data.startswith(mark):
            data: bytes = unpack(stream).read(MAX_UNPACKED_BYTES + 1)
            if len(data) > MAX_UNPACKED_BYTES:
                raise file.error(
                    f"unpacked, the file is over the limit of {MAX_UNPACKED_BYTES // 10**6} MB. "
                    "Save a copy with only the first rows."
                )
            return data
    return file.data


class _Reader:
    def __init__(self, encoding: str) -> None:
        self._encoding = encoding

    def frames(self, thing: Any, title: str) -> Iterator[tuple[str, Any]]:
        """The data frames of a workspace or a list, with their names."""
        thing, attributes = self._opened(thing)
        if "data.frame" in self._cells(attributes.get("class")):
            yield title, thing
        elif thing.info.type.name == "LIST":
            for name, item in self._tagged(thing).items():
                yield from self.frames(item, name)
        elif thing.info.type.name == "VEC" and "class" not in attributes:  # Not a fitted model.
            names = self._cells(attributes.get("names"))
            for place, item in enumerate(thing.value):
                name = (names[place] if names else "") or str(place + 1)
                yield from self.frames(item, f"{title}${name}".removeprefix("$"))

    def sheet(self, frame: Any, title: str) -> Sheet:
        _, attributes = self._opened(frame)
        names = self._cells(attributes.get("names"))
        listed = next((attributes[key] for key in _LABEL_LISTS if key in attributes), None)
        stated = self._cells(listed)
        stated = stated if len(stated) == len(names) else [""] * len(names)
        stored = {
            name: self._column(name, column, label)
            for name, column, label in zip(names, frame.value, stated, strict=True)
            if name
        }
        rows = zip_longest(*map(self._each, frame.value), fillvalue="")
        # A transposed frame, as is usual for assays, has a column for each participant.
        are_people = most(names, lambda name: is_participant_code(name) or is_full_name(name))
        is_labelled = any(column.label for column in stored.values())
        is_safe = not are_people or is_labelled or any(map(is_familiar, names))
        return Sheet(chain([names], rows), title, stored=stored, may_head_data=is_safe)

    def _column(self, name: str, vector: Any, label: str) -> Column:
        """A factor's levels are left out: R makes them from the values in the rows."""
        _, attributes = self._opened(vector)
        labelled = attributes.get("labels", attributes.get("value.labels"))
        meanings = [] if labelled is None else self._cells(self._opened(labelled)[1].get("names"))
        span = " to ".join(self._cells(attributes.get("na_range")))
        return Column(
            name=name,
            label=" ".join(self._cells(attributes.get("label"))[:1]) or label,
            values=tuple(zip(self._cells(labelled), meanings, strict=False)),
            missing=tuple(filter(None, (*self._cells(attributes.get("na_values")), span))),
        )

    def _cells(self, vector: Any) -> list[str]:
        return [] if vector is None else list(self._each(vector))

    def _each(self, vector: Any) -> Iterator[str]:
        """The cells of a vector as text, and none of a column that is a list or a sequence."""
        vector, attributes = self._opened(vector)
        if vector.info.type.name == "STR":
            yield from (self._text(cell.value) for cell in vector.value)
        elif vector.info.type.name in ("INT", "REAL", "LGL"):
            levels = dict(enumerate(self._cells(attributes.get("levels")), 1))
            for cell in vector.value:
                text = str(cell).removesuffix(".0")
                yield "" if text in ("--", "nan") else levels.get(cell, text)

    def _opened(self, thing: Any) -> tuple[Any, dict[str, Any]]:
        """The object that a reference or one of R's wrappers stands for, and its attributes."""
        thing = thing.referenced_object or thing
        if thing.info.type.name != "ALTREP":
            return thing, self._tagged(thing.attributes)
        about, state, attributes = thing.value
        if self._symbol(about.value[0]).startswith("wrap_"):
            thing = replace(self._opened(state.value[0])[0], attributes=attributes)
        return thing, self._tagged(attributes)

    def _tagged(self, pairs: Any) -> dict[str, Any]:
        found: dict[str, Any] = {}
        while pairs is not None and pairs.info.type.name == "LIST":
            item, rest = pairs.value
            found[self._symbol(pairs.tag) if pairs.tag else str(len(found) + 1)] = item
            pairs = rest
        return found

    def _symbol(self, symbol: Any) -> str:
        return self._text((symbol.referenced_object or symbol).value.value)

    def _text(self, data: bytes | None) -> str:
        try:
            return (data or b"").decode()
        except UnicodeDecodeError:
            return (data or b"").decode(self._encoding, errors="replace")
