"""Shortcuts for building reviews in tests. Their verdicts are scripted, and logged so."""

import json

from confsel.agent.cards.rows import CauseRow, Effect
from confsel.agent.cards.variables import Variable
from confsel.agent.log.entries import Reviewer, Settings
from confsel.agent.proposers.choice import ModelChoice, choose_proposer
from confsel.agent.review.framing import frame_study
from confsel.agent.review.review import Review
from confsel.agent.study.study import Column, Study

SCRIPT = Reviewer(name="test script", kind="script")
PLAIN = Study(description="Does X change Y?", exposure="X", outcome="Y")


def start(folder, study=PLAIN, by=SCRIPT, model=None, budget=None, **settings):
    """A new review in `folder`. `study` may be dagitty text; `model` is a ModelChoice.

    Only a diagram opens with a screen, unless `screens` says otherwise.
    """
    study = frame_study(Study(diagram=study) if isinstance(study, str) else study)
    settings.setdefault("screens", int(bool(study.diagram)))
    review = Review.start(folder / "review.jsonl", study, by, Settings(**settings), budget)
    review.proposer = choose_proposer(study, model or ModelChoice())
    review.needs_reasons = False
    return review


def with_codebook(*names):
    return PLAIN.model_copy(update={"codebook": tuple(Column(name=n, label=n) for n in names)})


def proposed(review):
    """The current card, with its proposal."""
    if review.card and not review.card.proposed:
        review.propose(review.state, review.card)
    return review.card


def follow(review):
    """Confirm every suggested row, to the end."""
    while card := proposed(review):
        review.confirm(card.suggested)
    return review.result


def cause(name, *on, **fields):
    effects = tuple(Effect(on=target, why=f"It moves {target}.") for target in on or ("X", "Y"))
    return CauseRow(variable=Variable(name=name, **fields), effects=effects)


def said(name, *on, **fields):
    """A cause, as a model would give it."""
    effects = [{"on": target, "why": f"It moves {target}."} for target in on or ("X", "Y")]
    usual = {"meaning": f"About {name}.", "timing": "before", "measured": "yes", "columns": []}
    return {"name": name, "effects": effects, **usual, **fields}


def causes_reply(*causes):
    return json.dumps({"causes": causes, "nothing_further": "" if causes else "All is covered."})


def second_look_reply(missed=(), consequences=()):
    reply = {"strongest_case": "None holds.", "missed": missed, "consequences": consequences}
    return json.dumps(reply)
