"""A protocol with the outcomes Y and Z, and a scripted model that knows how they differ."""

import json
import re

from confsel.agent.log.entries import Reviewer
from confsel.agent.proposers.choice import ModelChoice, choose_proposer
from confsel.agent.review.earlier_review import inherit, inherited_study
from confsel.agent.review.opening import open_review
from confsel.agent.study.study import Column, Study
from tests.support.reviews import follow, said, start
from tests.support.scripted_model import AFTER, IN, OUTCOME_ONLY, ScriptedModel
from tests.support.stand_in import StandIn

LEAD = Reviewer(name="Lead", kind="person")
JUDGED = {
    "trt": IN | {"kind": "exposure"},
    "dead": AFTER | {"kind": "outcome"},
    "admitted": AFTER | {"name": "later course"},
    "stay": AFTER | {"name": "later course"},
    "age": IN,
    "sex": IN,
    "pregnant": IN,
    "distance": IN | {"on_outcome": "no"},
    "height": OUTCOME_ONLY,
}
STUDY = Study(
    description="Does X change Y, or Z? We will adjust for age, height and diet.",
    exposure="X",
    outcome="Y",
    codebook=tuple(Column(name=name, label=f"{name.title()} label") for name in JUDGED),
)
FOR_Z = JUDGED | {
    "dead": AFTER,
    "admitted": AFTER | {"kind": "outcome"},
    "sex": IN | {"on_outcome": "no"},
    "distance": IN,
}


class Model(ScriptedModel):
    def __init__(self):
        super().__init__(JUDGED, outside=[said("frailty", measured="no")])

    def frame(self, prompt):
        listed = [
            {"words": words, "columns": [words]} for words in ("age", "height", "diet", "sex")
        ]
        return super().frame(prompt) | {
            "comparator": "no treatment",
            "effect_measure": "risk ratio",
            "secondary_outcomes": [{"name": "Z", "short": "admission"}],
            "listed_covariates": listed,
        }

    def screen(self, prompt):
        return super().screen(prompt) | {
            "restrictions": [{"column": "pregnant", "keep": ["0"], "why": "Contraindicated."}],
            "subgroups": [{"column": "age", "why": "As planned."}],
        }

    def another_outcome(self, prompt):
        self.judged = FOR_Z
        self.to_judge = [json.loads(s) for s in re.findall(r'^{"(?:variable|unm).*', prompt, re.M)]
        return super().another_outcome(prompt)


def first_review(folder):
    with StandIn(Model()) as server:
        review = start(folder, STUDY, LEAD, ModelChoice("m", base_url=server.url), screens=1)
        review.guide()
        follow(review)
    return review


def second_review(first, url=None, outcome="Z", in_brief=True):
    study = inherited_study(first.state.first, "", outcome)
    model = choose_proposer(study, ModelChoice("n", base_url=url)) if url else None
    earlier, log = inherit(first.state.first, first.log.path, in_brief), first.log.path
    review = open_review(
        log.with_name(f"{outcome}.jsonl"), study, None, LEAD, model, earlier=earlier
    )
    review.guide(in_brief)
    review.needs_reasons = False
    return review
