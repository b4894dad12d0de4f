"""A small panel study, and a scripted model that knows nothing of its timeline."""

import json
import re

from confsel.agent.review.rules.choices import Pick
from confsel.agent.study.study import Column, Study
from tests.support.reviews import proposed
from tests.support.scripted_model import ScriptedModel, listed

STEMS = ("tutor", "score", "worry", "income")
NAMES = ["pupil", "sex", "grade", *(f"{stem}_w{wave}" for stem in STEMS for wave in (1, 2, 3))]
STUDY = Study(
    description="Does tutoring raise the grade?",
    exposure="X",
    outcome="Y",
    codebook=tuple(Column(name=name) for name in NAMES),
)
CODEBOOK = "name\n" + "\n".join(NAMES)


def chance(number, **fields):
    said = {"chance": number, "on_exposure": "likely", "on_outcome": "likely"}
    cases = {"question": "Did it come first?", "case_yes": "It may.", "case_no": "It may not."}
    return said | cases | fields


JUDGED = {
    "pupil": chance(0, kind="identifier"),
    "sex": chance(0),
    "grade": chance(100, kind="outcome"),
    "tutor_w1": chance(30),
    "tutor_w2": chance(0, kind="exposure"),
    "tutor_w3": chance(100),
    "score_w1": chance(90),
    "score_w2": chance(55),
    "score_w3": chance(100),
    **{f"worry_w{wave}": chance(70, name="worry") for wave in (1, 2, 3)},
    **{f"income_w{wave}": chance(5, name="income") for wave in (1, 2, 3)},
}


class PanelModel(ScriptedModel):
    def __init__(self):
        super().__init__(dict(JUDGED))
        self.prompts = []
        self.uses = {}

    def reply_to(self, prompt):
        self.prompts.append(prompt)
        return super().reply_to(prompt)

    def frame(self, prompt):
        times = {"wave 1": "before", "wave 2": "same", "wave 3": "after"}
        groups = [json.loads(line)["group"] for line in re.findall(r'^{"group".*', prompt, re.M)]
        timeline = [{"group": g, "why": "As named.", "when": times.get(g, "mixed")} for g in groups]
        return super().frame(prompt) | {"comparator": "no tutor", "timeline": timeline}

    def screen(self, prompt):
        return super().screen(prompt) | self.uses

    @property
    def screens(self):
        """The columns of each screen that it was asked for."""
        pairs = zip(self.asked, self.prompts, strict=True)
        return [listed(prompt) for name, prompt in pairs if name == "screen"]


def date(review, when, *which, amendment=""):
    review.choose([Pick(f"@{item}", when) for item in which], amendment)


def row(review, name):
    return next(each for each in proposed(review).rows if each.headline == name)


def in_set(review):
    return {name for name, column in review.state.account.columns.items() if column.in_set}
