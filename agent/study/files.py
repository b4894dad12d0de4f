"""A file as a name and its bytes, within the size limits. Only this module opens a path."""

import io
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path, PurePath

from ..errors import InputError

MAX_BYTES = 100_000_000
MAX_UNPACKED_BYTES = 100_000_000
_CUT_CHARACTER = re.compile("[\udce0-\udcf4][\udc80-\udcbf]")
_BAD_BYTES = re.compile("[\udc80-\udcff]+")


@dataclass(frozen=True)
class Upload:
    """A file from disk, standard input or the browser. Its name is shown, never opened."""

    name: str
    data: bytes = field(repr=False)

    @property
    def suffix(self) -> str:
        return PurePath(self.name).suffix.lower()

    @property
    def is_zip(self) -> bool:
        return self.data.startswith(b"PK\x03\x04")

    @property
    def is_pdf(self) -> bool:
        return self.suffix == ".pdf" or self.data.startswith(b"%PDF-")

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.name}: {problem}")

    def check(self) -> None:
        """Refuse what no reader should start on."""
        if not self.data:
            raise self.error("the file is empty. Check that it was saved.")
        if len(self.data) > MAX_BYTES:
            raise self.error(
                f"the file is over the limit of {MAX_BYTES // 10**6} MB. "
                "Save a copy without pictures or rows of data."
            )
        if self.data.startswith(b"\xd0\xcf\x11\xe0"):
            raise self.error(
                "this Office file is encrypted, or in the old .doc or .xls format. "
                "Save it as .docx or .xlsx, without a password."
            )
        if self.is_zip and self._unpacked_size() > MAX_UNPACKED_BYTES:
            raise self.error(
                f"unpacked, the file is over the limit of {MAX_UNPACKED_BYTES // 10**6} MB. "
                "Save a copy without pictures or rows of data."
            )

    def require_extra(self, module: str, kind: str) -> None:
        """Refuse a file whose reader is in the `stats` extra, if that is not installed."""
        try:
            import_module(module)
        except ImportError:
            raise self.error(
                f"reading {kind} needs confsel[stats], which is not installed. "
                'In confsel\'s folder, run: pip install ".[stats]"'
            ) from None

    def require_size(self, megabytes: int, kind: str, advice: str) -> None:
        """Refuse a file by its size, before any time is spent on parsing it."""
        if len(self.data) > megabytes * 10**6:
            raise self.error(f"the file is over the limit of {megabytes} MB for {kind}. {advice}")

    @contextmanager
    def parsed_as(self, kind: str) -> Iterator[io.BytesIO]:
        """Give the bytes to a library, and report its failure without quoting the content."""
        try:
            yield io.BytesIO(self.data)
        except InputError:
            raise
        except Exception:  # On damaged input, parsers raise nearly every built-in error.
            raise self.error(
                f"the file is damaged, or is not {kind}. Open it and save a fresh copy."
            ) from None

    def _unpacked_size(self) -> int:
        # zipfile never reads past a member's declared size, so the sum is a true bound.
        with self.parsed_as("an Office file") as stream, zipfile.ZipFile(stream) as archive:
            return sum(member.file_size for member in archive.infolist())


def is_nearly_utf8(data: bytes) -> bool:
    """Whether the bytes are UTF-8, but for a few characters that were cut or damaged."""
    text = data.decode(errors="surrogateescape")
    faults = _BAD_BYTES.findall(text)
    beyond_ascii = len(text) - len(text.encode("ascii", errors="ignore"))
    whole = beyond_ascii - sum(map(len, faults))
    unexplained = [fault for fault in faults if not _CUT_CHARACTER.fullmatch(fault)]
    return whole >= len(faults) + len(unexplained)


def mend_utf8(file: Upload, encoding: str | None) -> tuple[Upload, tuple[str, ...]]:
    """Nearly valid UTF-8 made valid, with a note. Any other file is returned as it is."""
    try:
        file.data.decode()
    except UnicodeDecodeError as error:
        line = len(file.data[: error.start + 1].splitlines())
        is_said = re.fullmatch(r"utf[-_]?8(-sig)?", encoding or "", re.IGNORECASE)
        if b"\x00" not in file.data and (is_said or not encoding) and is_nearly_utf8(file.data):
            note = (
                f"{file.name} was read as UTF-8, with \ufffd for each damaged character. "
                f"The first is on line {line:,}."
            )
            return Upload(file.name, file.data.decode(errors="replace").encode()), (note,)
    return file, ()


def read_file(path: Path) -> Upload:
    """Read a path, or standard input for `-`, stopping just past the size limit."""
    if path == Path("-"):
        return Upload("standard input", sys.stdin.buffer.read(MAX_BYTES + 1))
    try:
        with path.open("rb") as stream:
            return Upload(str(path), stream.read(MAX_BYTES + 1))
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or "not a valid path"
        raise InputError(f"{path}: cannot be read ({cause}). Check the path.") from None
