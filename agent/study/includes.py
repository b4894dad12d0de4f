"""Noticing the other files that a document pulls in when it is rendered."""

import re

from .files import Upload

_READER = r"\b(?:knit_child|includeMarkdown|includeText)\("
_CHILD_CALL = re.compile(rf"\bchild\s*=\s*(c\([^)]{{0,2000}}\)|[^,}}\n]*)|{_READER}([^,)\n]*)")
_CHILD_OPTION = re.compile(r"^#\|[ \t]*child:(.*(?:\n#\|[ \t]*-.*)*)", re.MULTILINE)
_R_CODE = re.compile(rf"^[ \t]*(?:```+[ \t]*\{{[rR]\b|<<)(?:.*,[ \t]*\n)*.*|{_READER}.*", re.M)
_INCLUDE = re.compile(
    r"""\{\{<\s*(?:include|embed)\s+([^>\n]{1,500}?)\s*>\}\}     # Quarto
      | ^[^%\n]{0,200}?\\(?:input|include|subfile)\{([^}\n]{1,500})\}  # LaTeX
      | ^```\{include\}[ \t]*(.+)                                # MyST""",
    re.VERBOSE | re.MULTILINE,
)


def note_includes(file: Upload, text: str) -> tuple[str, ...]:
    """They are never opened: a document must not decide which files are sent to a model."""
    names = [
        name
        for code in _R_CODE.findall(text)
        for groups in _CHILD_CALL.findall(code)
        for name in re.findall(r"""["']([^"']+)["']""", "".join(groups)) or ["".join(groups)]
    ]
    for option in _CHILD_OPTION.findall(text):
        names += re.split(r",|\n#\|[ \t]*-", option)
    names += ["".join(groups) for groups in _INCLUDE.findall(text)]
    listed = ", ".join(dict.fromkeys(filter(None, (name.strip(" \t\"'[]") for name in names))))
    if not listed:
        return ()
    return (
        f"{file.name} includes other files, which were not read: {listed}. "
        "Paste in their text, or give the rendered Word or PDF file.",
    )
