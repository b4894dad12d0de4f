"""Commands that turn the search, or go on from its end."""

import re

from ...cards.questions import CausesQuestion
from ...cards.wording import listing
from ...errors import InputError
from ...review.agenda import behind
from ...review.ending import unmatched
from ...review.loss import STAYING
from ...review.views import view_of
from ...study.patterns import matching
from ..forms import Forms
from ..screen import pick
from .base import CommandGroup


class Steering(CommandGroup):
    """Steering the search"""

    def do_rename(self, text: str) -> None:
        """rename NAME: give a variable another name, everywhere"""
        old = self.turn.name(text, "Rename:", self.state.names)
        self.review.rename(old, self.screen.require("To:"))

    def do_side(self, text: str) -> None:
        """side SIDE: ask about the causes of the exposure or outcome, or auto"""
        side = pick(text, ["exposure", "outcome", "auto"])
        self.review.steer(side=None if side == "auto" else side, focus=None)

    def do_pair(self, text: str) -> None:
        """pair: ask about one open pair of your choice"""
        question = behind(self.state, self.turn.card.question) or self.turn.card.question
        if not (self.state.step and isinstance(question, CausesQuestion)):
            raise InputError("A pair can be picked on a card that asks for causes.")
        graph = self.state.step.graph
        pair = [self.turn.name("", label, graph.nodes) for label in ("One variable:", "The other:")]
        self.review.steer(focus=pair)

    def do_require(self, text: str) -> None:
        """require NAME: keep a variable in every set"""
        name = _bare(text) or self.screen.require(
            "Require:", completions=self.state.account.variables
        )
        self.review.steer(required=(*self.state.settings.required, name))

    def do_rule_out(self, text: str) -> None:
        """rule-out NAME: keep a variable out of every set"""
        name = _bare(text) or self.screen.require(
            "Rule out:", completions=self.state.account.variables
        )
        self.review.steer(forbidden=(*self.state.settings.forbidden, name))
        if unknown := unmatched(self.review.state):
            self.screen.say(f"No variable is called {listing(unknown, 'or')} yet.", "yellow")

    def do_restrict(self, text: str) -> None:
        """restrict NAME: hold a criterion fixed by design, such as eligibility or volunteering"""
        name = _bare(text) or self.screen.require("Held fixed by design:")
        self.review.steer(restricted=(*self.state.settings.restricted, name))

    def do_censoring(self, text: str) -> None:
        """censoring NAME: account for loss to follow-up; alone, turn to that search; or off"""
        first = self.state.first
        if not text and first.loss:
            return self.review.turn_to("censoring")
        label = "The column that says who stayed or was lost, or else a name for it:"
        name = text or self.screen.require(label, STAYING, first.account.inventory.labels)
        return self.review.account_for_loss("" if name == "off" else name)

    def do_confounders(self, text: str) -> None:
        """confounders: turn back from the search for loss to follow-up"""
        self.review.turn_to("confounders")

    def do_release(self, text: str) -> None:
        """release NAME: stop requiring it, ruling it out or holding it fixed"""
        settings = self.state.settings
        lists = {key: getattr(settings, key) for key in ("required", "forbidden", "restricted")}
        text, held = text and self.state.speller()(_bare(text)), sum(lists.values(), ())
        names = matching(text, held) or [self.turn.name(text, "Release:", held)]
        self.review.steer(
            **{key: [other for other in had if other not in names] for key, had in lists.items()}
        )

    def do_trim(self, text: str) -> None:
        """trim: drop what the set can do without"""
        self.review.go_on("minimal")

    def do_alternatives(self, text: str) -> None:
        """alternatives: look for every minimal set, and keep yours as the main one"""
        self.review.go_on("all")

    def do_stop(self, text: str) -> None:
        """stop: end the search for alternatives with those found so far"""
        self.review.stop_looking()

    def do_main(self, text: str) -> None:
        """main 2: make another of the sets the main one"""
        if not text.isdecimal():
            raise InputError("Say which set, by number: for example main 2.")
        self.review.make_main(int(text))

    def do_sweep(self, text: str) -> None:
        """sweep: screen the codebook variables never considered"""
        self.review.sweep()

    def do_repair(self, text: str) -> None:
        """repair: extend a set that failed its audit"""
        self.review.repair()

    def do_plan(self, text: str) -> None:
        """plan: plan subgroups, sensitivity analyses and the like, once there is a set"""
        self.review.want("plan")

    def do_evidence(self, text: str) -> None:
        """evidence: attach references, and keep or drop quotations, once the search has ended"""
        self.review.want("evidence")

    def do_frame(self, text: str) -> None:
        """frame: give short names, the comparator and other design details"""
        if not (ruling := self.state.first.history.framing):
            return self.review.want("frame")
        new = Forms(self.screen, self.state, view_of(ruling.question)).fill(ruling.row)
        if new == ruling.row:
            return self.screen.say("Nothing was changed.", "dim")
        return self.review.edit(ruling.id, new, amendment=self.turn.amendment([ruling.id]))


def _bare(name: str) -> str:
    """Without the quotes that other commands need round a name."""
    quoted = re.fullmatch('["“]([^"”]+)["”]', name)
    return quoted[1] if quoted else name
