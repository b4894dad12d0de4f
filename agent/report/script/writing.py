"""A whole script: a header, and one of `bodies/` with the study's settings written into it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from importlib.resources import files

from .design import Design
from .literals import PYTHON, R, assignment, comment
from .settings import Setting, describe, list_joint_settings, list_settings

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
    return _write(_about(design), list_settings(design), format)


def write_joint_script(
    designs: Mapping[str, Design], format: str, cautions: Sequence[str] = ()
) -> str:
    """`designs` go by their outcomes' names, primary first. `cautions` concern them all."""
    about = [
        "Each outcome gets a numbered folder in OUT, and OUT/results.csv gathers their results.",
        *cautions,
    ]
    for number, (name, design) in enumerate(designs.items(), 1):
        about += ["", f"Outcome {number} of {len(designs)}: {name}", *_about(design)]
    cautioned = {name: replace(d, alarms=(*cautions, *d.alarms)) for name, d in designs.items()}
    return _write(about, list_joint_settings(cautioned), format)


def _about(design: Design) -> list[str]:
    return [*describe(design), *(f"Prespecified: {text}" for text in design.prespecified)]


def _write(about: Iterable[str], listed: Iterable[Setting], format: str) -> str:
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
        *(line for text in about for line in comment(text) or ["#"]),
    ]
    settings = ["# Settings ".ljust(99, "-")]
    for explanation, values in listed:
        settings += ["", *comment(explanation)]
        settings += [assignment(key, value, language) for key, value in values.items()]
    before, after = _SETTINGS.split((files(__package__) / "bodies" / name).read_text("utf-8"))
    return "\n".join([*header, "", before + "\n".join(settings), after])
