"""Entries to lines and back, checking the hash chain. Touches no file and reads no clock."""

import codecs
import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass

from pydantic import TypeAdapter, ValidationError

from ..errors import LogError
from .entries import FORMAT, Entry, Event, Start

_EVENT: TypeAdapter[Event] = TypeAdapter(Event)
_ENVELOPE = ("format", "seq", "time", "prev", "hash")
_CONFLICT = (b"<<<<<<<", b"=======", b">>>>>>>")
_MARKS = re.compile(rb'^[\xef\xbb\xbf\xfe\xff]*{"format":|"hash":"sha256:[0-9a-f]{64}"')
_INCOMPLETE = (
    "The log file is incomplete: its last line is cut short, and is left out. If the file was "
    "copied, sent or downloaded, later answers may be missing too, so get a whole copy. If confsel "
    "was stopped while it wrote that line, no saved answer is lost."
)


@dataclass(frozen=True)
class Parsed:
    entries: tuple[Entry, ...]
    torn: bytes
    """An unfinished last line. Nothing tells whether a write was cut short, or a copy."""

    @property
    def notes(self) -> list[str]:
        return [_INCOMPLETE] if self.torn else []


def digest(fields: Mapping[str, object]) -> str:
    """SHA-256 of the canonical JSON of every field but `hash`. Line ends play no part."""
    body = {key: value for key, value in fields.items() if key != "hash"}
    canonical = json.dumps(body, sort_keys=True, separators=(",", ":"))
    return f"sha256:{hashlib.sha256(canonical.encode()).hexdigest()}"


def encode(event: Event, time: str, last: Entry | None) -> tuple[Entry, bytes]:
    """The entry that follows `last`, and its line."""
    seq, prev = _next_link(last)
    fields = {"format": FORMAT, "seq": seq, "time": time, **event.model_dump(), "prev": prev}
    entry = Entry(seq, time, event, digest(fields))
    line = json.dumps(fields | {"hash": entry.hash}, ensure_ascii=False, separators=(",", ":"))
    return entry, line.encode("utf-8", "backslashreplace") + b"\n"


def _next_link(last: Entry | None) -> tuple[int, str | None]:
    return (last.seq + 1, last.hash) if last else (1, None)


def is_log(head: bytes) -> bool:
    """Whether a file that starts so is a review log, of any version or encoding, even damaged."""
    return bool(_MARKS.search(b"".join(head.replace(b"\0", b"").split())))


def parse(data: bytes) -> Parsed:
    """Read a whole log, or raise LogError naming its first bad line."""
    lines = data.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)
    entries: list[Entry] = []
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            fields = _JSON.decode(line.decode())
        except (ValueError, RecursionError):
            if entries and not line.endswith((b"\n", b"\r")):
                return Parsed(tuple(entries), line)
            if fault := _fault_of(line, is_last=not b"".join(lines[number:]).strip()):
                raise LogError(f"line {number} {fault}") from None
            fields = None
        try:
            entries.append(_decode(fields, entries[-1] if entries else None))
        except LogError as error:
            raise LogError(f"line {number} {error}") from None
    if not entries:
        raise LogError("it is empty, so it is not a review log.")
    return Parsed(tuple(entries), b"")


def _unique_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """A repeated key would put words in a line that its hash does not cover."""
    if len(fields := dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return fields


_JSON = json.JSONDecoder(object_pairs_hook=_unique_keys)


def _fault_of(line: bytes, is_last: bool) -> str:
    """What is known to be wrong with a line that is not JSON."""
    if line.startswith(_CONFLICT):
        return (
            "is damaged: it is a conflict marker, left by a merge. Two versions of a log cannot be "
            "merged, so restore one of them."
        )
    if is_last and line.startswith(b'{"format":') and not line.rstrip().endswith(b'"}'):
        return "is damaged: it is cut short, so the file is incomplete. Get a whole copy."
    if _is_recoded(line):
        return (
            "is not UTF-8. If another program saved the log in a different encoding, save it as "
            "UTF-8 again."
        )
    return ""


def _is_recoded(line: bytes) -> bool:
    return is_log(line) and (b"\0" in line[:4] or line.decode(errors="ignore").encode() != line)


def _decode(fields: object, last: Entry | None) -> Entry:
    if (
        not isinstance(fields, dict)
        or type(fields.get("format")) is not int
        or fields["format"] < 1
    ):
        raise LogError("is damaged: it is not a log entry." if last else "is not a log entry.")
    if fields["format"] > FORMAT:
        raise LogError(
            f"is in log format {fields['format']}, and this release reads up to format {FORMAT}. "
            "Upgrade confsel to open it."
        )
    if fields.get("hash") != digest(fields):
        raise LogError("is damaged: its content does not match its hash.")
    if type(seq := fields.get("seq")) is not int or (seq, fields.get("prev")) != _next_link(last):
        raise LogError("breaks the chain: an entry before it was removed, moved or rewritten.")
    try:
        event = _EVENT.validate_python({k: v for k, v in fields.items() if k not in _ENVELOPE})
    except ValidationError as error:
        first = error.errors()[0]
        raise LogError(f"is not a valid entry: {first['msg']} at {first['loc']}.") from None
    if isinstance(event, Start) != (last is None) or not isinstance(fields.get("time"), str):
        raise LogError("is not a valid entry: each has a time, and only the first is a start.")
    return Entry(seq, fields["time"], event, fields["hash"], fields["format"])
