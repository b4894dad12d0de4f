"""Symbol fonts, superscripts and ligatures in plain text. All are stored as other characters."""

import re
import unicodedata

UNKNOWN = "\ufffd"

_SYMBOL_RUNS = {
    0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?",
    0x40: "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    0x60: "‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼",
    0xA0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵",
    0xC0: "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
    0xE0: "◊⟨®©™∑",
}
_WINGDINGS_RUNS = {
    0x20: " ",
    0x6C: "●○■☐☐☐☐",
    0x76: "❖",
    0x78: "☒",
    0x9E: "·•▪○",
    0xA4: "◉",
    0xA7: "▪☐",
    0xD8: "➢",
    0xDF: "←→↑↓",
    0xE7: "←→↑↓",
    0xEF: "⇦⇨⇧⇩⬄",
    0xFB: "✗✓☒☑",
}
_WINGDINGS_2_RUNS = {0x20: " ", 0x4F: "✗✓☒☑☒☒", 0xA3: "☐"}
_FONTS = {
    font: {start + step: sign for start, signs in runs.items() for step, sign in enumerate(signs)}
    for font, runs in (
        ("symbol", _SYMBOL_RUNS),
        ("wingdings", _WINGDINGS_RUNS),
        ("wingdings 2", _WINGDINGS_2_RUNS),
        ("wingdings 3", {0x20: " "}),
        ("webdings", {0x20: " ", 0x61: "✓", 0x63: "☐", 0x72: "✗"}),
    )
}
_RAISED = str.maketrans("0123456789+-−–=()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾")
_ORDINAL_ENDINGS = ("st", "nd", "rd", "th")


def raised(text: str) -> str:
    """A superscript, written so that it cannot run into the word or number before it.

    >>> [raised(text) for text in ("−3", "1,2", "n+1", "th", "®")]
    ['⁻³', '¹,²', '^(n+1)', 'th', '®']
    """
    bare = text.strip()
    if bare in _ORDINAL_ENDINGS:
        return text
    if re.search(r"[A-Za-zΑ-ω]", bare):
        return text.replace(bare, f"^{bare}" if len(bare) == 1 else f"^({bare})")
    return text.translate(_RAISED)


def without_ligatures(text: str) -> str:
    """Full NFKC would also turn 10³ into 103."""
    return re.sub(r"[ﬀ-ﬆ]", lambda ligature: unicodedata.normalize("NFKC", ligature[0]), text)


def in_font(text: str, font: str) -> str:
    """The text as it looks in the font, with `UNKNOWN` for a sign that is not listed here."""
    signs = _FONTS.get(font.lower())
    return "".join(_sign(character, signs) for character in text)


def _sign(character: str, signs: dict[int, str] | None) -> str:
    code = ord(character)
    if 0xF000 <= code <= 0xF0FF:  # Word moves a symbol font's codes into this private range.
        return (signs or {}).get(code - 0xF000, UNKNOWN)
    return signs.get(code, UNKNOWN) if signs and code <= 0xFF else character
