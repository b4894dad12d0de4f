"""A reviewer changes their mind in any order, and everything agrees with their last word.

After each step this checks the six rules of "One account of each variable" in docs/development.md.
"""

import csv
import os
import random
import re

import pytest

from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.review.verify import verify_log
from tests.changing.hands import Direct, Forms, report_of
from tests.changing.last_word import LastWord
from tests.support.reviews import said, start, with_codebook
from tests.support.scripted_model import AFTER, IN, MAYBE_IN, OUTCOME_ONLY, UNRELATED, ScriptedModel
from tests.support.stand_in import StandIn, error
from tests.web.driving import serving
from tests.web.visitor import MODEL, Visitor

COLUMNS = ["age", "age_band", "sbp", "dbp", "pulse", "sodium", "urea", "stay", "shoe"]
CONCEPTS = ["age", "pressure", "bloods", "stay", "other"]
STEPS = 30
SEEDS = int(os.environ.get("CONFSEL_SEEDS", "6"))


class Fickle(ScriptedModel):
    """It groups and judges the columns afresh on every screen, and fails when it is told to."""

    def __init__(self, rng):
        super().__init__(outside=[said("frailty", measured="no"), said("wishes", measured="no")])
        self.rng, self.is_down = rng, False

    def __call__(self, body):
        return error(400, "Down.") if self.is_down else super().__call__(body)

    def screen(self, prompt):
        kinds = [IN, IN, MAYBE_IN, AFTER, OUTCOME_ONLY, UNRELATED]
        views = [self.rng.choice(kinds) | {"name": name} for name in CONCEPTS]
        names = re.findall(r'^\["(\w+)"', prompt, re.M)
        self.judged = {name: self.rng.choice(views) for name in names}
        return super().screen(prompt)


class Reviewer:
    def __init__(self, hands, model, rng):
        self.hands, self.model, self.rng = hands, model, rng
        self.word = LastWord(COLUMNS)
        self.fresh = (f"new{number}" for number in range(1000))
        self.ticks = {}
        self.spoke_of = set()
        self.report = report_of(hands)

    def step(self):
        self.model.is_down = self.rng.random() < 0.12
        kind, self.spoke_of = self.hands.kind(), set()
        actions = [self.overturn] * 4 + [self.split] * 3
        actions += [self.rename, self.rule_out, self.amend, self.undo]
        actions += [self.go_on] * 8 * bool(kind)
        if kind == "screen":
            actions += [self.decide_a_row, self.again, self.again, self.add_a_cause]
            actions += [self.tick] * 3 * isinstance(self.hands, Forms)
        if kind in ("mediators", "unmeasured"):
            actions += [self.set_aside] * 5
        action = self.rng.choice(actions)
        receipt = action(kind)
        self.check(action.__name__, receipt or "")

    def choose(self, lines, sides, of_card):
        said = self.word.act()
        for line, side in zip(lines, sides, strict=True):
            where = said.on_column if line.is_own else said.on_group
            is_in = side == "in" or (side == "keep" and self.is_proposed_in(line))
            where |= dict.fromkeys(line.columns, "in" if is_in else "out")
            self.spoke_of.update(line.columns)
        self.ticks = {c: side for c, side in self.ticks.items() if c not in self.spoke_of}
        return self.hands.choose(dict(zip((n.key for n in lines), sides, strict=True)), of_card)

    def is_proposed_in(self, line):
        return line.group in ("in", "doubtful")  # This model doubts only what it puts in.

    def other_side(self, line):
        said = self.word.now
        return "out" if (said.on_group | said.on_column).get(line.columns[0]) == "in" else "in"

    def screened(self, of_card):
        return [n for n in self.hands.lines(of_card) if {*n.columns} <= {*self.word.now.codebook}]

    def overturn(self, kind):
        if lines := self.screened(of_card=False):
            line = self.rng.choice(lines)
            return self.choose([line], [self.other_side(line)], of_card=False)
        return None

    def decide_a_row(self, kind):
        if lines := self.screened(of_card=True):
            line = self.rng.choice(lines)
            return self.choose([line], [self.other_side(line)], of_card=True)
        return None

    def split(self, kind):
        of_card = kind == "screen"
        if groups := [line for line in self.screened(of_card) if line.columns[1:]]:
            column = self.rng.choice(self.rng.choice(groups).columns)
            line = type(groups[0])(f"@{column}", column, (column,), "", False, is_own=True)
            return self.choose([line], [self.rng.choice(["in", "out"])], of_card)
        return None

    def go_on(self, kind):
        """Accept whatever is proposed, in one batch."""
        lines = self.screened(of_card=True) if kind == "screen" else []
        if rows := [line for line in lines if line.is_pending and not line.is_own]:
            return self.choose(rows, ["keep"] * len(rows), of_card=True)
        if self.ticks:
            self.ticks = self.hands.discard_ticks() or {}
        self.word.act()
        return self.hands.confirm_the_rest()

    def add_a_cause(self, kind):
        self.word.act()
        return self.hands.add_unmeasured(next(self.fresh))

    def set_aside(self, kind):
        cause, reason = self.rng.choice(self.hands.open_causes()), f"Mine, {next(self.fresh)}."
        self.word.act().own_reasons[reason] = cause
        return self.hands.set_aside(cause, reason)

    def rename(self, kind):
        if members := [each["name"] for each in self.report["covariates"]]:
            old = self.rng.choice(members)
            if old not in self.word.now.codebook or not self.word.now.ruled_out:
                self.word.act()
                return self.hands.rename(old, next(self.fresh))
        return None

    def rule_out(self, kind):
        names = {each["name"] for each in (*self.report["covariates"], *self.report["left_out"])}
        if columns := sorted(self.word.adjusted - names - set(CONCEPTS)):
            said = self.word.act()
            said.ruled_out.add(self.rng.choice(columns))
            return self.hands.rule_out(sorted(said.ruled_out))
        return None

    def again(self, kind):
        self.hands.again()

    def amend(self, kind):
        if self.ticks:
            self.ticks = self.hands.discard_ticks() or {}
        codebook = self.word.act().codebook
        codebook.remove(self.rng.choice(codebook))
        codebook.append(next(self.fresh))
        return self.hands.amend(codebook)

    def undo(self, kind):
        if self.word.can_undo and not self.ticks:
            self.word.undo()
            self.spoke_of = set(self.word.now.codebook)
            receipt = self.hands.undo()
            assert re.search(r"Undone: (the|a) \w+", receipt)
            return receipt
        return None

    def tick(self, kind):
        lines = (n for n in self.screened(of_card=True) if n.is_pending or n.key[0] == "@")
        if free := [line for line in lines if self.ticks.keys().isdisjoint(line.columns)]:
            line, side = self.rng.choice(free), self.rng.choice(["in", "out"])
            self.hands.tick(line.key, side)
            self.ticks |= dict.fromkeys(line.columns, side)

    def check(self, action, receipt):
        kind, before, report = self.hands.kind(), self.report, report_of(self.hands)
        self.report, said = report, self.word.now
        in_set = {each["name"] for each in report["variables"] if each["in_set"]}
        self.check_one_place(report, in_set)
        # A member that has lost a column is out until the reviewer says what measures it.
        assert in_set <= self.word.adjusted
        if kind != "measurement" and report["status"] != "none_exists":
            assert in_set == self.word.adjusted
        for cause in report["residual"]:
            if own := [
                reason for reason, name in said.own_reasons.items() if name == cause["cause"]
            ]:
                assert cause["reason"]["text"] == own[-1]
        for each in before["variables"]:
            has_left = each["in_set"] and each["name"] in {*said.codebook} - in_set - self.spoke_of
            assert (
                not has_left or f"“{each['name']}”" in receipt or f"“{each['concept']}”" in receipt
            )
        if self.ticks:
            shown, text = self.hands.ticks()
            assert all(
                shown.get(c) == side or "Not saved" in text for c, side in self.ticks.items()
            )
        self.check_exports(report, in_set)

    def check_one_place(self, report, in_set):
        codebook = self.word.now.codebook
        assert [each["name"] for each in report["variables"]] == codebook
        adjusted = [c for each in report["covariates"] for c in each["columns"]]
        left_out = [c for each in report["left_out"] for c in each["columns"]]
        listed = [*adjusted, *left_out, *report["unconsidered"]]
        assert sorted(listed) == sorted(codebook)
        names = [each["name"] for each in (*report["covariates"], *report["left_out"])]
        assert len(names) == len(set(names))
        page = [(column, group) for column, group in self.hands.page() if group != "suspects"]
        assert sorted(column for column, _ in page) == sorted(codebook)
        doubtful = {each["name"] for each in report["variables"] if each["doubtful"]}
        assert {column for column, group in page if group == "in"} == in_set - doubtful

    def check_exports(self, report, in_set):
        in_sheet = set()
        for row in csv.DictReader(self.hands.report("csv").splitlines()):
            names, sides = row["variables"].split("; "), row["in_set"].split("; ")
            pairs = zip(names, sides * len(names) if len(sides) == 1 else sides, strict=True)
            in_sheet.update(name for name, side in pairs if side == "yes")
        assert in_sheet == in_set
        if not report["sets"]:
            return
        [formula] = [each for each in report["formulas"]["models"] if each["name"] == "adjusted"]
        assert set(formula["r"].split(" + ")[1:]) == self.word.adjusted
        described = re.search("<desc[^>]*>(.*)</desc>", self.hands.report("svg"))[1]
        drawn = "".join(re.findall(r"Adjusted for: (.*?)\.(?: |$)", described))
        assert set(re.findall("“(.*?)”", drawn)) == set(report["sets"][0])
        varied = {n for each in report["plan"]["analyses"] for n in each["added"] + each["dropped"]}
        assert {each["concept"] for each in report["variables"] if each["doubtful"]} == varied


@pytest.mark.parametrize("through", ["review", "forms"])
@pytest.mark.parametrize("seed", range(SEEDS))
def test_everything_agrees_with_the_reviewers_last_word(tmp_path, seed, through):
    rng = random.Random(seed)
    with StandIn(model := Fickle(random.Random(seed))) as server:
        choice = ModelChoice("stand-in", base_url=server.url, second_look=False)
        with start(tmp_path, with_codebook(*COLUMNS), model=choice, screens=1) as review:
            if through == "review":
                meddle(Reviewer(Direct(review), model, rng))
        if through == "forms":
            with serving(tmp_path, server.url) as url:
                visitor = Visitor(url)
                visitor.embark(f"{url}reviews/review.jsonl/resume", **MODEL)
                meddle(Reviewer(Forms(visitor), model, rng))
    verify_log(tmp_path / "review.jsonl")


def meddle(reviewer):
    for _ in range(STEPS):
        reviewer.step()
