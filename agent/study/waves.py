"""Finding the waves of a study in its variables' names, and telling which comes first."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

_SURE = {
    "bl|baseline": "baseline",
    "w|wv|wave": "wave",
    "fu|fup|followup": "follow-up",
    "visit": "visit",
    "sweep": "sweep",
}
_DOUBTFUL = {
    "v": "visit",
    "t|tp|time": "time",
    "round": "round",
    "y|yr|year": "year",
    "m|mo|month": "month",
    "wk|week": "week",
    "d|day": "day",
}
"""Marks with other uses, as in `lead_v1`, `mri_t2` or `vitamin_d3`."""
_WORDS = {mark: word for marks, word in (_SURE | _DOUBTFUL).items() for mark in marks.split("|")}
_MARK = re.compile(
    rf"(?<![^_.])({'|'.join(_WORDS)})(?:(?<=[a-z]{{4}})_)?(\d{{0,2}})(?![^_.])", re.IGNORECASE
)
_INSTANCE = re.compile(r"(.+)_i(\d)(?:_a\d+)?|(.+)[-.](\d)\.\d+|(.+_f\d+|[nst]{1,2}_\d+)_(\d)_\d+")
"""UK Biobank's field, instance and array: `p21001_i0`, `f.21001.0.0`, `n_21001_0_0`."""
_NO_WAVES = ({"time 3", "time 4"}, {"day 2", "day 3"})
"""T3 and T4 are thyroid hormones, and D2 and D3 are vitamins."""
_DAYS = {"hour": 1 / 24, "day": 1, "week": 7, "month": 30.4, "year": 365}
_STAGES = (
    r"screening",
    r"baseline|enrol+ment",
    r"(?:wave|visit|sweep|round|instance|time ?point|time|cycle|[wvt]) ?(\d+)",
    rf"(?:{'|'.join(_DAYS)})s? ?(\d+)|(\d+)[ -]?(?:{'|'.join(_DAYS)})s?(?: follow[ -]?up| visit)?",
    r"(?:follow[ -]?up|fu) ?(\d*)",
)


class _Marked(NamedTuple):
    stem: str
    word: str
    number: str
    is_sure: bool

    @property
    def wave(self) -> str:
        return f"{self.word} {int(self.number)}" if self.number else self.word


def find_waves(names: Iterable[str]) -> dict[str, str]:
    """The wave of each name that has one, where the names show a repeated pattern.

    >>> find_waves(["bmi_bl", "bmi_fu2", "vitamin_d3"])
    {'bmi_bl': 'baseline', 'bmi_fu2': 'follow-up 2'}
    """
    marked = {name: found for name in names if (found := _mark_of(name))}
    if not any(each.wave == "instance 0" for each in marked.values()):  # As in `q3.1.2`.
        marked = {name: each for name, each in marked.items() if each.word != "instance"}
    stems = defaultdict(set)
    for each in marked.values():
        stems[each.stem].add(each.wave)
    repeated = defaultdict(set)
    for each in marked.values():
        if len(waves := stems[each.stem]) > 1 and waves not in _NO_WAVES:
            repeated[each.word].add(each.stem)
    has_several = sum(each.is_sure for each in marked.values()) > 1
    return {
        name: each.wave
        for name, each in marked.items()
        if (each.is_sure and has_several) or len(repeated[each.word]) > 1
    }


def time_of(wave: str) -> tuple[int, float] | None:
    """What to sort a wave or a stated timing by, if it is understood.

    >>> sorted(["1 year", "Month 6", "Baseline"], key=time_of)
    ['Baseline', 'Month 6', '1 year']
    """
    text = wave.casefold().removeprefix("at ")
    for stage, pattern in enumerate(_STAGES):
        if match := re.fullmatch(pattern, text):
            unit = next((days for word, days in _DAYS.items() if word in text), 1)
            return stage, unit * int(next(filter(None, match.groups()), 0))
    return None


def _mark_of(name: str) -> _Marked | None:
    if match := _INSTANCE.fullmatch(name):
        stem, number = filter(None, match.groups())
        return _Marked(stem, "instance", number, is_sure=True)
    for match in reversed(list(_MARK.finditer(name))):
        word, stem = _WORDS[match[1].lower()], name[: match.start()] + name[match.end() :]
        is_whole = word != "baseline" if match[2] else word in ("baseline", "follow-up")
        if is_whole and stem:
            is_sure = word in _SURE.values() and match[1].lower() != "v"
            return _Marked(stem.strip("_.").casefold(), word, match[2], is_sure)
    return None
