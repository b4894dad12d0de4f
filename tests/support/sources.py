"""A small review with sources, for tests. The papers are invented."""

from contextlib import contextmanager

from confsel.agent.literature.holdings import gather_holdings
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.study.files import Upload
from tests.support.reviews import SCRIPT, proposed, start, with_codebook
from tests.support.scripted_model import AFTER, IN, UNRELATED, ScriptedModel
from tests.support.stand_in import StandIn

AGE = "Older age raised the risk of Y by 1.5 times per decade (95% CI 1.2-1.9)."
SEX = "We found no evidence that sex affects who receives X in non-smokers."
ADJUSTED = "We adjusted for age, income and frailty."
PAPERS = f"""\
TY  - JOUR
TI  - An invented cohort of X and Y
AU  - Doe, Jane
PY  - 2019
DO  - 10.0000/invented.1
AB  - {AGE} {ADJUSTED}
ER  -

TY  - JOUR
TI  - RETRACTED: An invented survey of who receives X
AU  - Roe, Richard
PY  - 2021
AB  - {SEX} After adjustment, weight did not predict Y.
ER  -
"""
JUDGED = {"age": IN, "sex": IN, "region": IN, "inc": UNRELATED, "stay": AFTER}
STUDY = with_codebook(*JUDGED)
SUPPORTED = [
    ("age", "for", "Y", "Older age"),
    ("age", "adjusted", "", "We adjusted"),
    ("sex", "against", "X", "no evidence"),
]
INCOME = {"income": ("We adjusted", {"columns": ["inc"]})}
FRAILTY = {"frailty": ("We adjusted", {"measured": "no"})}


def model(adjusted=(), supported=SUPPORTED):
    return ScriptedModel(JUDGED, adjusted=dict(adjusted), supported=supported)


def holdings(papers=PAPERS, europe_pmc=None):
    return gather_holdings([Upload("papers.ris", papers.encode())] if papers else [], europe_pmc)


@contextmanager
def sourced(folder, scripted=None, held=None, by=SCRIPT, study=STUDY, **options):
    with StandIn(scripted or model()) as server:
        choice = ModelChoice("scripted", base_url=server.url, second_look=False)
        with start(folder, study, by, choice, screens=1, **options) as review:
            review.attach(review.proposer, held or holdings())
            yield review


def follow_to(review, kind=None):
    """Confirm every suggested row, until a card of this kind has its rows or the review ends."""
    while card := proposed(review):
        if card.proposed and card.question.kind == kind:
            break
        if card.proposed:
            review.confirm(card.suggested)
    return card
