"""Turning a file of any format into sheets of cells. Nothing here says which are variables."""

import re

from ...files import Upload
from ...options import ReadOptions
from ...text import decode
from ..sheet import Sheet
from .document import read_document
from .html import HTML_SUFFIXES, declared_encoding, is_html, read_html
from .pdf import read_pdf_parts
from .plain import read_plain
from .r_data import is_r_file, read_r_file
from .stats import is_stats_file, read_stats
from .tree import parse_tree
from .tree_tables import read_tree
from .word import is_word_file, read_word_parts
from .workbook import read_workbook

_UNREAD = {
    r"\.(rtf|odt|pages)": "Save it as .docx.",
    r"\.(ods|numbers|xlsb)": "Save it as .xlsx.",
    r"\.(zip|gz|7z)": "Unpack it, and give the file inside.",
    r"\.sas7bcat": "It holds SAS's formats. Give the data set (.sas7bdat), which has the labels.",
    r"\.(xml|parquet|feather|fst|qs|por|mdb|accdb)": "Save the list of variables as CSV or xlsx.",
    r"\.(png|jpe?g|gif|tiff?)": "It is a picture. Give the document that it shows.",
}


def read_sheets(file: Upload, options: ReadOptions) -> list[Sheet]:
    """At least one, and none is empty. Sizes are checked before anything is parsed."""
    file.check()
    for suffixes, advice in _UNREAD.items():
        if re.fullmatch(suffixes, file.suffix):
            raise file.error(f"a {file.suffix} file is not read as a codebook. {advice}")
    if filled := [sheet for sheet in _read(file, options) if sheet.top]:
        return filled
    raise file.error("the file is empty. Check that it was saved.")


def _read(file: Upload, options: ReadOptions) -> list[Sheet]:
    if file.is_pdf:
        return read_document(file, read_pdf_parts(file), options)
    if is_word_file(file):
        return read_document(file, read_word_parts(file), options)
    if is_stats_file(file):
        return [read_stats(file, options)]
    if is_r_file(file):
        return read_r_file(file, options)
    if file.is_zip:
        return read_workbook(file, options)

    text, notes = decode(file, options.encoding or declared_encoding(file), is_table=True)
    text = text.replace("\xa0", " ")  # Word processors put these where spaces were typed.
    if text.startswith("version https://git-lfs"):
        raise file.error("this is Git LFS's pointer to the file. Fetch it with: git lfs pull")
    if file.suffix in HTML_SUFFIXES or is_html(text):
        return read_document(file, read_html(file, text, notes), options)
    if tree := parse_tree(file, text):
        return [read_tree(tree, notes)]
    return [read_plain(file, text, notes, options)]
