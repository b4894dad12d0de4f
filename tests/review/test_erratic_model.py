"""A model that says whatever comes into its head: a draft still ends, and claims nothing false."""

import random
from contextlib import suppress

import pytest

from confsel.agent.errors import ModelError
from confsel.agent.log.entries import Settings
from confsel.agent.proposers.choice import ModelChoice, choose_proposer
from confsel.agent.report.formats import render
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.earlier_review import inherit, inherited_study
from confsel.agent.review.ledger import Budget
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.proposers.test_screen import JUDGED, STUDY
from tests.review.test_any_order import check_agreement
from tests.support.reviews import causes_reply, said, second_look_reply
from tests.support.scripted_model import ScriptedModel
from tests.support.sources import holdings
from tests.support.stand_in import StandIn

NAMES = ["age", "blood pressure", "shock", "wishes", "frailty", "stay", "X"]
MOST_ENTRIES = 300


class Erratic(ScriptedModel):
    def __init__(self, rng, outcome):
        super().__init__(JUDGED, spare=("age",))
        self._rng, self._outcome = rng, outcome
        self.outside = self._causes()
        self.proxies = {name: self._columns() for name in NAMES}
        self.adjusted = {
            each["name"]: ("We adjusted", {key: each[key] for key in ("measured", "columns")})
            for each in self._causes()
        }

    def _columns(self):
        return self._rng.sample([*JUDGED], self._rng.randint(0, 2))

    def _cause(self):
        rng = self._rng
        measured = rng.choice(["yes", "yes", "proxy", "no"])
        on = rng.choice(["X", "X", "age"]), self._outcome
        return said(rng.choice(NAMES), *on, measured=measured, columns=self._columns())

    def _causes(self):
        return [self._cause() for _ in range(self._rng.choice([0, 0, 1, 3]))]

    def causes(self, prompt):
        return causes_reply(*self._causes())

    def second_look(self, prompt):
        names = self._rng.sample(NAMES, self._rng.choice([0, 0, 1]))
        return second_look_reply(self._causes()[:1], [{"name": n, "why": "Later."} for n in names])

    def _set_aside(self, cause):
        route = {"toward": self._outcome, "via": [self._cause()], "why": "It passes there."}
        return super()._set_aside(cause) | {"routes": [route] * self._rng.randint(0, 1)}


def draft(path, study, rng, earlier=None):
    settings = Settings(screens=1, find=rng.choice(["first", "first", "minimal"]))
    budget = Budget(calls=rng.choice([None, None, None, 2, 5]))
    with (
        StandIn(Erratic(rng, study.outcome)) as server,
        Review.start(path, study, DRAFTER, settings, budget, earlier=earlier) as review,
    ):
        choice = ModelChoice("stand-in", base_url=server.url, samples=rng.choice([1, 1, 2]))
        review.attach(choose_proposer(study, choice), rng.choice([None, holdings()]))
        append = review.log.append

        def append_within_reason(event):
            assert len(review.log.entries) < MOST_ENTRIES, review.card.question
            return append(event)

        review.log.append = append_within_reason
        with suppress(ModelError):
            run_draft(review)
    check_agreement(review.state)
    assert {ruling.by for ruling in review.state.rulings} <= {DRAFTER}
    state, _ = verify_log(path)
    assert state.result == review.result
    assert render(state, "md")
    return state


@pytest.mark.parametrize("seed", range(8))
def test_a_draft_ends_and_so_does_one_that_starts_from_it(tmp_path, seed):
    rng = random.Random(seed)
    first = draft(tmp_path / "y.jsonl", STUDY, rng)
    if first.history.accepted:
        earlier = inherit(first, tmp_path / "y.jsonl")
        draft(tmp_path / "z.jsonl", inherited_study(first, "", "Z"), rng, earlier)
