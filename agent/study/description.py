"""Reading a study's description: whole, and with no table of participants in it."""

from itertools import groupby

from .codebook.formats.delimited import SEPARATORS, split_rows
from .files import Upload
from .includes import note_includes
from .participants import are_records, has_values
from .pdf import read_pdf
from .text import Text, decode
from .word import read_word

MAX_CHARACTERS = 300_000
MAX_TEXT_MEGABYTES = 2
_TABLES = {".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".dta", ".sav", ".zsav", ".por"}
_TABLES |= {".sas7bdat", ".xpt", ".rds", ".rdata", ".parquet", ".json", ".jsonl"}
_SHORTEN = "It is never cut for you: keep the question, the population and the design."
_NO_DATA = (
    "Participants' values must not reach a model. Describe the study in words, and pass data "
    "with --codebook, which takes only its column names."
)


def read_description(file: Upload, encoding: str | None = None) -> Text:
    """Read plain text, Markdown, Word or PDF."""
    if file.suffix in _TABLES:
        raise file.error(f"this is a file of data, not a description. {_NO_DATA}")
    file.check()
    if file.is_pdf:
        text = read_pdf(file)
    elif file.suffix == ".docx" or file.is_zip:
        text = read_word(file)
    else:
        file.require_size(MAX_TEXT_MEGABYTES, "a description in plain text", _SHORTEN)
        content, notes = decode(file, encoding)
        text = Text(content, notes + note_includes(file, content))
    return Text(accept_description(file, text.content), text.notes)


def accept_description(file: Upload, text: str) -> str:
    """The text without its margins, or an InputError if it is not fit to send."""
    text = text.strip()
    if not text:
        raise file.error("the description is empty. Say in a few sentences what the study asks.")
    if text.startswith("{\\rtf"):
        raise file.error("this is Rich Text. Save it as .docx or as plain text.")
    if text.startswith(("dag {", "dag{")):
        raise file.error("this is a diagram, not a description. Pass it with --diagram.")
    if any(_holds_data(text[:MAX_CHARACTERS], separator) for separator in SEPARATORS + " "):
        raise file.error(f"this holds what looks like a table of participants. {_NO_DATA}")
    if len(text) > MAX_CHARACTERS:
        raise file.error(
            f"the description has {len(text):,} characters, over the limit of {MAX_CHARACTERS:,}. "
            + _SHORTEN
        )
    return text


def _holds_data(text: str, separator: str) -> bool:
    """Whether the text is nearly all one table of values, or has a table of people within it."""
    rows = [[cell.strip() for cell in row] for row in split_rows(text, separator) if any(row)]
    for width, run in groupby(rows, key=len):
        table = list(run)
        if len(table) < 2:
            continue
        is_terse = sum(len(cell.split()) for row in table for cell in row) <= 4 * width * len(table)
        is_all = len(table) >= max(3, 0.8 * len(rows))
        if is_all and is_terse and has_values(table[1:]):
            return True
        if (separator != " " or len(table) > 2) and are_records(table[0], table[1:]):
            return True
    return False
