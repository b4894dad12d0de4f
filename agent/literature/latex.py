"""The text of a BibTeX field. Zotero escapes it as LaTeX, while EndNote leaves it as typed."""

import re

from pylatexenc import latex2text, latexwalker
from pylatexenc.macrospec import MacroSpec

from ..study.symbols import raised

_SYMBOLS = {"textless": "<", "textgreater": ">", "textbar": "|", "lt": "<", "gt": ">"}
_STYLES = ("mkbibemph", "mkbibitalic", "mkbibbold", "textsubscript", "texttt", "textsf", "mbox")
_MATHS = re.compile(r"(?<!\\)(\$(?![\d.,]+[ /–-]+(?:\$|[a-z]{2}))[^$]+(?<![\\ ])\$)")


def _contexts() -> tuple[object, latex2text.LatexNodes2Text]:
    """pylatexenc drops what it does not know, which would turn "p < 0.05" into "p 0.05"."""
    parsing = latexwalker.get_default_latex_context_db()
    with_argument = [MacroSpec(name, "{") for name in (*_STYLES, "textsuperscript")]
    parsing.add_context_category("exports", macros=with_argument, prepend=True)

    spec = latex2text.MacroTextSpec
    superscript = spec(
        "textsuperscript",
        lambda node, l2tobj: raised(l2tobj.nodelist_to_text(node.nodeargd.argnlist)),
    )
    macros = [
        *(spec(name, symbol) for name, symbol in _SYMBOLS.items()),
        *(spec(name, discard=False) for name in _STYLES),
        superscript,
    ]
    writing = latex2text.get_default_latex_context_db()
    writing.add_context_category("exports", macros=macros, prepend=True)
    writing.set_unknown_macro_spec(spec("", lambda node: f"\\{node.macroname} "))
    return parsing, latex2text.LatexNodes2Text(writing, strict_latex_spaces="macros")


_PARSING, _WRITER = _contexts()


def from_latex(field: str) -> str:
    r"""Raises ValueError if the field cannot be converted.

    >>> from_latex(r"M{\"u}ller: 5% of 10\textsuperscript{3}, p {\textless} 0.05")
    'Müller: 5% of 10³, p < 0.05'
    """
    unescaped = re.sub(r"\\([%&#_])", r"\1", field)
    if not re.search(r"[\\$~`]|--|''", unescaped):  # Most fields, and pylatexenc is slow.
        return re.sub(r"[{}]", "", unescaped)
    parts = _MATHS.split(field)
    parts[::2] = [re.sub(r"(?<!\\)\$", r"\\$", text) for text in parts[::2]]
    escaped = re.sub(r"(?<!\\)([%&#])", r"\\\1", "".join(parts))
    escaped = re.sub(r"(?<![^\s(])~", r"{\\textasciitilde}", escaped)  # "About", not a space.
    try:
        return str(_WRITER.latex_to_text(escaped, latex_context=_PARSING))
    except Exception:  # A macro without its arguments raises any of several built-in errors.
        raise ValueError("its LaTeX cannot be read") from None
