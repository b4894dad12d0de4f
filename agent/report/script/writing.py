"""A whole script: a header, and one of `bodies/` with the study's settings written into it."""

import re
from importlib.resources import files

from .design import Design
from .literals import PYTHON, R, assignment, comment
from .settings import describe, list_settings

_LANGUAGES = {
    "r": (R, "Rscript", "analysis.R", "R 4.2 or later, with survival and sandwich"),
    "py": (
        PYTHON,
        "python",
        "analysis.py",
        "Python 3.10 or later, with pandas, statsmodels and matplotlib",
    ),
}
_SETTINGS = re.compile(r"# <settings>.*# </settings>\n", re.DOTALL)


def write_script(design: Design, format: str) -> str:
    """`format` is `r` or `py`."""
    language, program, name, needs = _LANGUAGES[format]
    # No word of the study's comes in the first two lines, where Python looks for an encoding.
    header = [
        "# An analysis written by confsel, for you to read and edit.",
        "#",
        f"#     {program} {name} data.csv OUT [--design-only]",
        "#",
        *comment(
            f"It needs {needs}. The data has one row for each person, and OUT is a folder for the "
            "results. --design-only checks overlap and balance, and uses no value of the "
            "outcome."
        ),
        "#",
        *(line for text in describe(design) for line in comment(text)),
        *(line for text in design.prespecified for line in comment(f"Prespecified: {text}")),
    ]
    settings = ["# Settings ".ljust(99, "-")]
    for explanation, values in list_settings(design):
        settings += ["", *comment(explanation)]
        settings += [assignment(key, value, language) for key, value in values.items()]
    before, after = _SETTINGS.split((files(__package__) / "bodies" / name).read_text("utf-8"))
    return "\n".join([*header, "", before + "\n".join(settings), after])
