"""Turning a file of any format into sheets of cells. Nothing here says which are variables."""

from ...files import Upload
from ...options import ReadOptions
from ...text import decode
from ..sheet import Sheet
from .delimited import is_delimited, read_delimited
from .listing import read_listing
from .markdown import read_markdown
from .stats import is_stats_file, read_stats
from .workbook import read_workbook

_UNREADABLE = {".docx", ".pdf", ".rtf", ".ods", ".json", ".xml", ".html", ".yaml", ".yml", ".toml"}
_UNREADABLE |= {".rds", ".rdata", ".rda", ".parquet", ".zip", ".gz", ".htm", ".sas7bcat"}


def read_sheets(file: Upload, options: ReadOptions) -> list[Sheet]:
    """At least one, and none is empty. Sizes are checked before anything is parsed."""
    file.check()
    if file.suffix in _UNREADABLE:
        raise file.error(
            f"a {file.suffix} file cannot be a codebook. Save the list of variables as CSV or xlsx."
        )
    if file.is_pdf:
        raise file.error("this is a PDF. Save the list of variables as CSV or xlsx.")
    if is_stats_file(file):
        sheets = [read_stats(file, options)]
    elif file.is_zip:
        sheets = read_workbook(file, options)
    else:
        sheets = [_read_text(file, options)]
    if filled := [sheet for sheet in sheets if sheet.top]:
        return filled
    raise file.error("the file is empty. Check that it was saved.")


def _read_text(file: Upload, options: ReadOptions) -> Sheet:
    text, notes = decode(file, options.encoding)
    if text.startswith("version https://git-lfs"):
        raise file.error("this is Git LFS's pointer to the file. Fetch it with: git lfs pull")
    if text.lstrip()[:15].lower().startswith(("<!doctype html", "<html")):
        raise file.error("this is a web page, not the file it shows. Download the raw file.")
    if not options.separator and not is_delimited(text, options):
        rows = read_listing(text) or read_markdown(text)
        if rows:
            return Sheet(rows, notes=notes)
    return read_delimited(file, text, notes, options)
