"""Taking a logged diagram's text out of its R call. Logs rely on this staying as it is."""

import re

from ...errors import InputError

_CALL = re.compile(
    r"""^[^#"'\n]*\bdagitty\s*\(\s*(?:x\s*=\s*)?
    (?: [rR]["'](?P<dashes>-*)\( (?P<raw>.*?) \)(?P=dashes)["']
      | (?P<quote>["']) (?P<escaped>(?:\\.|[^\\])*?) (?P=quote) )""",
    re.MULTILINE | re.DOTALL | re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(?:u\{?((?![dD][89a-fA-F])[0-9a-fA-F]{4})\}?|(.))", re.DOTALL)
_SETTER = re.compile(
    r"^[^#\n]*\b(latents|exposures|outcomes|adjustedNodes)\s*\(.*\)\s*(?:<-|=)", re.MULTILINE
)


def unwrap(text: str) -> tuple[str, list[str]]:
    """The string given to `dagitty(…)`, on its original lines, and warnings about the rest.

    Text without such a call is returned as it is.
    """
    calls = list(_CALL.finditer(text))
    if not calls:
        return text, []
    if len(calls) > 1:
        raise InputError(f"The R code holds {len(calls)} diagrams. Keep only one in the file.")
    (call,) = calls
    part = "escaped" if call["raw"] is None else "raw"
    diagram = _ESCAPE.sub(_unescape, call[part]) if part == "escaped" else call[part]
    warnings = [
        f"R code is not run, so {setter}() has no effect. Put those marks in the diagram itself."
        for setter in _SETTER.findall(text, call.end())
    ]
    return "\n" * text.count("\n", 0, call.start(part)) + diagram, warnings


def _unescape(escape: re.Match[str]) -> str:
    code, character = escape.groups()
    if code:
        return chr(int(code, 16))
    # An escaped line break becomes a space, so that errors give the line of the file.
    return " " if character in "nrt" else character
