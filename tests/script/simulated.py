"""Studies with a known effect, and the faults of real data."""

from functools import cache

import numpy as np
import pandas as pd
from scipy.special import expit
from scipy.stats import norm

from confsel.agent.report.script.design import Covariate, Design, Loss

RISKS = 0.2, 0.3
TRUTH = {
    "mean_difference": 2.0,
    "risk_difference": RISKS[1] - RISKS[0],
    "risk_ratio": RISKS[1] / RISKS[0],
    "odds_ratio": RISKS[1] / (1 - RISKS[1]) / (RISKS[0] / (1 - RISKS[0])),
    "hazard_ratio": 0.7,
}
EXPOSURE, OUTCOME, TIME = "treated?", "30-day y", "days # followed"
AGE, MONTHS, REGION, SCORE = "âge (years)", "C", "weights", 'the "score" `a\\b`'


def baseline(n, rng):
    """The covariates, the log odds of exposure, and how badly each would fare without it."""
    age, region = rng.normal(size=n), rng.choice(3, n, p=[0.5, 0.3, 0.2])
    score, smokes = 0.5 * age + rng.normal(size=n), rng.random(n) < expit(-0.5 + 0.8 * region)
    years = np.round(55 + 10 * age, 1)
    covariates = {
        AGE: years,
        MONTHS: 12 * years,
        REGION: np.array(["north", "south, coast", "=east"])[region],
        SCORE: np.round(score, 3),
        "if": np.where(smokes, "yes", "no"),
    }
    odds = -0.7 + 0.3 * age + 0.5 * score + 0.7 * (region == 1) - 0.4 * (region == 2) + 0.5 * smokes
    frailty = 0.3 * age + 0.6 * score + 0.8 * (region == 1) + 0.5 * smokes + rng.normal(size=n)
    return pd.DataFrame(covariates), odds, frailty


@cache
def population():
    return np.sort(baseline(1_000_000, np.random.default_rng(0))[2])


def simulate(measure, seed, n=2000, missing=True):
    """The data and its design. Each effect is set on the marginal scale, so it is known exactly."""
    rng = np.random.default_rng([seed, list(TRUTH).index(measure)])
    data, odds, frailty = baseline(n, rng)
    exposed = rng.random(n) < expit(odds)
    rank = (np.searchsorted(population(), frailty) + 0.5) / (len(population()) + 1)
    if measure == "mean_difference":
        outcome = 3 * frailty + TRUTH[measure] * exposed
    elif measure == "hazard_ratio":
        time, censored = -40 * np.log(rank) / TRUTH[measure] ** exposed, rng.uniform(10, 60, n)
        data[TIME], outcome = np.ceil(np.minimum(time, censored)), 1 * (time <= censored)
    else:
        outcome = 1 * (rank > 1 - np.where(exposed, RISKS[1], RISKS[0]))
    data[EXPOSURE], data[OUTCOME] = np.where(exposed, "drug", "no drug"), outcome
    if missing:  # At random, given the exposure and the outcome: complete cases would be biased.
        chance = expit(-2.2 + 1.5 * exposed * (outcome > outcome.mean()))
        for name in (SCORE, REGION):
            data[name] = data[name].mask(rng.random(n) < chance)
        data[AGE] = data[AGE].mask(rng.random(n) < 0.05)
    return data, Design(
        exposure=EXPOSURE,
        outcome=OUTCOME,
        measure=measure,
        follow_up=(TIME,) if measure == "hazard_ratio" else (),
        covariates=(Covariate("age", (AGE, MONTHS)), Covariate("others", (REGION, SCORE, "if"))),
    )


def with_dropout(measure, seed, n=6000):
    """A side effect, which the exposure causes, drives people out. Its truth is `TRUTH`'s too."""
    rng = np.random.default_rng(seed)
    z, u = rng.normal(size=(2, n))
    x = 1 * (rng.random(n) < expit(0.7 * z))
    side = 1.5 * x + u
    data = pd.DataFrame({"x": x, "z": z, "side": side})
    if measure == "hazard_ratio":
        rank = norm.sf((0.4 * z + 1.5 * u + 0.6 * rng.normal(size=n)) / np.sqrt(2.77))
        event = -40 * np.log1p(-rank) / TRUTH[measure] ** x
        leaves = 10 * np.sqrt(rng.exponential(size=n) / np.exp(side - 3.5))
        data["t"] = np.minimum(np.minimum(event, leaves), 40).round(1)
        data["y"], lost = 1 * (event < np.minimum(leaves, 40)), leaves < np.minimum(event, 40)
    else:
        lost = rng.random(n) < expit(-2 + 0.9 * side)
        y = (TRUTH[measure] - 3) * x + 2 * side + z + rng.normal(size=n)
        data["y"] = np.where(lost, np.nan, y)
    data["dropped_out"] = 1 * lost
    return data, Design(
        exposure="x",
        outcome="y",
        measure=measure,
        follow_up=("t",) if measure == "hazard_ratio" else (),
        covariates=(Covariate("z", ("z",)),),
        loss=Loss((Covariate("side effect", ("side",)),), "dropped_out"),
    )
