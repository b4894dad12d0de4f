"""Reviews in every state that a report must be true for. Each leaves its log in `folder`."""

import json

from confsel.agent.cards.planned import BiasRow, SmallestEffectRow, WindowRow
from confsel.agent.cards.rows import AsideRow, DoneRow, NothingRow, PrimaryRow
from confsel.agent.cards.variables import Variable
from confsel.agent.chat.paste import PasteNeeded
from confsel.agent.examples import demo_study
from confsel.agent.log.entries import Reviewer
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.opening import open_review
from confsel.agent.review.rules.choices import Pick
from confsel.agent.study.study import Column, Study
from tests.support import scripted_model as judged
from tests.support.graphs import World
from tests.support.reviews import (
    PLAIN,
    cause,
    causes_reply,
    follow,
    proposed,
    said,
    second_look_reply,
    start,
)
from tests.support.stand_in import StandIn, completion, script

A = Reviewer(name="Reviewer A", kind="person")
B = Reviewer(name="Reviewer B", kind="person")
CHAIN = World("C>B B>X C>Y X>M M>Y").dagitty()
AWKWARD = (
    '<script>alert("x")</script>',
    "=SUM(A1) | *b* [c](d) `e` _f_ &amp; http://example.org",
    "1. âge à l'entrée 年齢",
    'back\\"slash\\',
    "bell\x07\u202e",
)
CODED = Study(
    title="Statins and dementia",
    description="Does starting a statin change the risk of dementia?",
    exposure="statin use",
    outcome="dementia",
    population="Adults aged 65 or over.",
    codebook=tuple(Column(name=n) for n in ("age", "smk", "pack years", "ldl", "falls", "shoe")),
)
CASES = {}


def case(build):
    CASES[build.__name__] = build
    return build


def followed(folder, study, by=A, **settings):
    with start(folder, study, by, **settings) as review:
        follow(review)


def answer(review, *rows):
    for row in rows:
        review.add(review.card, row)


@case
def unframed(folder):
    start(folder, Study(description="A study."), A).close()


@case
def unfinished(folder):
    with start(folder, by=A) as review:
        answer(review, cause("age"))


@case
def unsure(folder):
    with start(folder, by=A, required=("age",)) as review:
        review.skip(review.card, "Cannot say.")


@case
def none_exists(folder):
    followed(folder, World("U1>X U1>Y").dagitty())


@case
def nothing_to_adjust(folder):
    followed(folder, World("X>Y").dagitty())


@case
def demo(folder):
    followed(folder, demo_study())


@case
def several(folder):
    followed(folder, CHAIN, find="all")


@case
def stopped_while_trimming(folder):
    with start(folder, by=A, find="minimal") as review:
        answer(review, cause("age"), cause("sex"), NothingRow())


@case
def passed_audit(folder):
    followed(folder, CHAIN, audit=True, required=("B",))


@case
def audit_with_mediator(folder):
    followed(folder, CHAIN, audit=True, required=("B", "M"))


@case
def audit_with_open_path(folder):
    followed(folder, World("U1>X U1>Z U2>Z U2>Y").dagitty(), audit=True, required=("Z",))


@case
def repaired(folder):
    with start(folder, CHAIN, A, audit=True, required=("M",)) as review:
        follow(review)
        review.repair()
        follow(review)


@case
def ruled_out(folder):
    followed(folder, CHAIN, forbidden=("B",))


@case
def primary(folder):
    with start(folder, by=A) as review:
        answer(review, PrimaryRow(via=(Variable(name="age"),), reason="It is all there is."))
        answer(review, NothingRow())


@case
def draft(folder):
    with start(folder, CHAIN, DRAFTER) as review:
        run_draft(review)


@case
def scripted(folder):
    with start(folder, CHAIN) as review:
        follow(review)


@case
def mixed(folder):
    with start(folder, CHAIN, A) as review:
        review.confirm(proposed(review).suggested)
    with open_review(review.log.path, review.state.study, None, DRAFTER, review.proposer) as draft:
        run_draft(draft)


@case
def conditional(folder):
    with start(folder, by=A) as review:
        answer(review, cause("frailty", measured="no"))
        aside = AsideRow(cause="frailty", reason="Rare here.", strength="weak", proxy="falls")
        answer(review, aside, NothingRow(reason="None comes to mind."))


@case
def awkward(folder):
    study = Study(title=AWKWARD[0], description="?", exposure="-x", outcome="@y")
    with start(folder, study, Reviewer(name=AWKWARD[1], kind="person")) as review:
        answer(review, *(cause(name, "-x", "@y", meaning=f"{name}\n# {name}") for name in AWKWARD))
        answer(review, NothingRow(reason="+1\r\n\r\n- two"))


@case
def pasted(folder):
    model = ModelChoice(model="paste", model_name="some chat", second_look=False)
    with start(folder, PLAIN, A, model) as review:
        try:
            proposed(review)
        except PasteNeeded as needed:
            needed.submit(causes_reply())
        follow(review)


def statin_replies():
    ends = ("statin use", "dementia")
    smoking = said("smoking", *ends, columns=["smk", "pack years"])
    smoking["effects"][1]["why"] = "Smoke injures small vessels (Author et al., 2015)."
    causes = causes_reply(
        said("age", *ends, columns=["age"]),
        smoking,
        said("cholesterol", *ends, columns=["ldl"]),
        said("years lived", *ends, columns=["age"]),
        said("shoe size", *ends, columns=["shoe"]),
        said("frailty", *ends, measured="proxy", columns=["falls"]),
    )
    residual = {"strength": "moderate", "direction": "downward", "proxy": "falls"}
    residual["reason"] = "Frail patients are started on statins less often."
    frailty = {"cause": "frailty", "routes": [], "no_others": "None is recorded."}
    mediators = json.dumps({"causes": [frailty | {"residual": residual | {"proxies": []}}]})
    replies = ("Not JSON.", causes, mediators, causes_reply(), second_look_reply())
    return script(*(completion(reply, usage=(9000, 100)) for reply in replies))


@case
def modelled(folder):
    """Every kind of decision and of change, on a model's proposals."""
    with StandIn(statin_replies()) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(folder, CODED, A, model) as review:
            age, smoking, ldl, twin, shoe, frailty = proposed(review).rows[:6]
            review.confirm([age.id, smoking.id])
            effects = ldl.row.effects[0].model_copy(update={"why": "It is the indication."})
            review.edit(
                ldl.id, ldl.row.model_copy(update={"effects": (effects, ldl.row.effects[1])})
            )
            review.merge(twin.id, "age")
            review.confirm([shoe.id])
            review.undo()
            review.reject([shoe.id], "It affects neither.")
            review.confirm([frailty.id])
            follow(review)
            variable = age.row.variable.model_copy(update={"meaning": "Years at time zero."})
            better = age.row.model_copy(update={"variable": variable})
            review.edit(age.id, better, amendment="The meaning was vague.")
            review.rename("cholesterol", "LDL cholesterol")
            review.by = B
            review.opine(smoking.id, True)
            review.opine(review.state.rulings[-1].id, False, "Education is missing.")


SCREENED = {
    "trt": judged.IN | {"kind": "exposure"},
    "dead": judged.AFTER | {"kind": "outcome"},
    "age": judged.IN,
    "sex": judged.IN,
    "sbp": judged.MAYBE_IN | {"name": "blood pressure"},
    "dbp": judged.MAYBE_IN | {"name": "blood pressure"},
    "bmi": judged.MAYBE_OUT,
    "stay": judged.AFTER,
    "pulse": judged.OUTCOME_ONLY,
    "grip": judged.UNRELATED,
    "clinic": judged.IN | {"on_outcome": "no"},
    "ward": judged.IN,
    "id": judged.UNRELATED,
}
TO_SCREEN = Study(description="Does X change Y?", codebook=[Column(name=n) for n in SCREENED])


class Unmatching(judged.ScriptedModel):
    def match(self, prompt):
        names = judged.listed(prompt.rpartition("## Your task")[2])
        return {"matches": [{"name": name, "measured": "no", "columns": []} for name in names]}


def screening_model():
    outside = [said("frailty", measured="no"), said("diet", measured="no")]
    return Unmatching(SCREENED, outside, proxies={"frailty": ["grip"]})


@case
def screened(folder):
    """A frame, a screen decided in every way, two causes set aside, and a plan."""
    with StandIn(screening_model()) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(folder, TO_SCREEN, A, model, screens=1) as review:
            frame, warning = proposed(review).rows
            review.confirm([warning.id])
            asked = {"exposure_short": "drug", "comparator": "No drug.", "window": "days -90 to 0"}
            review.edit(frame.id, frame.row.model_copy(update=asked))
            row = {each.headline: each.id for each in proposed(review).rows}
            kept = ("age", "bmi", "stay", "frailty", "diet")
            review.choose(
                [
                    *(Pick(row[name], "keep", singly=False) for name in kept),
                    Pick(row["blood pressure"], "in"),
                    Pick(row["sex"], "unsure"),
                    Pick(row["clinic"], "in", "Clinics differ in their care."),
                    Pick(row["ward"], "out", "There is one ward."),
                ]
            )
            follow(review)
            review.want("plan")
            review.confirm([each.id for each in proposed(review).rows if each.row.kind != "done"])
            if not review.card:
                review.want("plan")
            answer(
                review,
                BiasRow(cause="frailty", with_exposure=2, with_outcome=4, reason="As for age."),
                SmallestEffectRow(value=1.8),
                WindowRow(name="age", window="day 0"),
                DoneRow(),
            )
