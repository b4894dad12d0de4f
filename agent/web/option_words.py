"""Messages are written once, and name the command line's options. A page names its own fields."""

import re

_READING = {
    "--encoding": "“Encoding”",
    "--separator": "“Separator”",
    "--sheet": "“Sheet”",
    "--header-row": "“Header row”",
    "--last-row": "“Last row”",
    "--name-column": "“Name column”",
    "--label-column": "“Label column”",
}
_MODEL = {
    "--timeout": "“Seconds to wait”",
    "--max-reply-tokens": "“Longest reply”",
    "--temperature": "“Temperature”",
    "--temperature none": "none as the “Temperature”",
}
_FOLDS = {"How to read the files": _READING, "Model settings": _MODEL}
"""Fields that are folded away, by the words on their fold."""
_WORDS = {
    **_READING,
    **_MODEL,
    "--exposure": "“Exposure”",
    "--outcome": "“Outcome”",
    "--codebook": "“Codebook”",
    "--diagram": "“Diagram” under “More options”",
    "--adjust": "the set to check",
    "--require": "“Keep in every set”",
    "--forbid": "“Keep out of every set”",
    "--restrict": "what is held fixed by design",
    "--comments-by": "the field beside the file",
    "--from": "from",
    "--log": "log",
    "--model": "“Model on the server”",
    "--model paste": "“A model in a chat window”",
    "--model-name": "“Model behind the chat window”",
    "--max-calls": "limit on calls (given to confsel serve)",
    "--max-tokens": "limit on tokens (given to confsel serve)",
}
# What stands in quotes is someone else's text.
_QUOTED_OR_OPTION = re.compile(
    rf"""“[^”]*”|"[^"]*"|(?<![^\s(])({"|".join(sorted(_WORDS, key=len, reverse=True))})(?![\w-])"""
)


def in_page_words(message: str) -> str:
    """
    >>> in_page_words("“--sheet” is no tab. Check --sheet.")
    '“--sheet” is no tab. Check “Sheet”. Look under “How to read the files”.'
    """
    named = set(_QUOTED_OR_OPTION.findall(message))
    hints = [f"Look under “{fold}”." for fold, fields in _FOLDS.items() if named & fields.keys()]
    worded = _QUOTED_OR_OPTION.sub(lambda found: _WORDS.get(found[1], found[0]), message)
    return " ".join([worded, *hints])
