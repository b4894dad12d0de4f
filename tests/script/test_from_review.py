"""What a log tells a script."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from confsel.agent.cards.rows import NothingRow
from confsel.agent.measures import measure_of
from confsel.agent.report.formats import render
from confsel.agent.report.script.design import Coding, Condition, Control, OtherSet
from confsel.agent.report.script.from_review import design_of
from confsel.agent.review.verify import load_state
from confsel.agent.study.study import Column, Study
from tests.report.cases import A, answer
from tests.script.running import edited, run_script
from tests.support.reviews import cause, start

LOGS = Path(__file__).parents[1] / "logs"
WITH_LOSS, WITH_COMMENTS = LOGS / "format-3-loss.jsonl", LOGS / "format-3-comments.jsonl"


@pytest.mark.parametrize(
    "log", sorted({*LOGS.glob("format-*")} - {WITH_LOSS, WITH_COMMENTS}), ids=lambda log: log.stem
)
def test_a_released_logs_script_runs_once_its_blanks_are_filled_in(language, log, tmp_path):
    state = load_state(log)[0]
    design, script = design_of(state), render(state, language).decode()
    columns = [name for each in design.covariates or () for name in each.columns]
    columns += [name for each in design.other_sets for name in each.add]
    rng = np.random.default_rng(1)
    data = pd.DataFrame({name: rng.normal(size=200) for name in columns} | {"X": [0, 1] * 100})
    data["Y"] = 2 * data.X + rng.normal(size=200)
    assert ("FILL THIS IN" in script) == (log.stem != "format-2-diagram")
    done = run_script(edited(script, language, EXPOSURE="X", OUTCOME="Y"), language, data, tmp_path)
    assert "SCRIPTED" in done.said
    if state.result.sets:
        assert done.main.estimate == pytest.approx(2, abs=0.5)
    else:
        assert "no adjustment set" in done.stop


def test_a_log_that_knows_its_columns_gives_a_script_that_runs_as_it_is(language, tmp_path):
    rng, size = np.random.default_rng(1), 2000
    data = pd.DataFrame({name: rng.integers(0, 2, size) for name in ("drug", "sex")})
    data["age"] = rng.integers(10, 80, size)
    data["nausea"] = data.drug + rng.normal(size=size)
    data["stayed"] = (rng.logistic(size=size) + 2 > data.nausea).astype(int)
    data["weight"] = (data.drug + data.nausea + rng.normal(size=size)).where(data.stayed == 1)
    done = run_script(render(load_state(WITH_LOSS)[0], language).decode(), language, data, tmp_path)
    assert done.main.n == (data.age >= 18).sum()
    assert done.main.estimate == pytest.approx(2, abs=0.2)


def test_a_further_outcomes_script_runs_as_it_is_with_the_carried_restriction(language, tmp_path):
    rng, size = np.random.default_rng(1), 4000
    data = pd.DataFrame({name: rng.normal(size=size) for name in ("age", "distance", "height")})
    data["trt"], data["pregnant"] = rng.integers(0, 2, (2, size))
    data["admitted"] = (rng.random(size) < 0.3 + 0.3 * data.trt).astype(int)
    script = render(load_state(WITH_COMMENTS)[0], language).decode()
    done = run_script(script, language, data, tmp_path)
    assert done.main.n == (data.pregnant == 0).sum()
    assert done.main.estimate == pytest.approx(2, abs=0.3)


def test_the_design_has_the_reports_sensitivity_sets_and_controls():
    design = design_of(load_state(LOGS / "format-2.jsonl")[0])
    assert design.other_sets == (OtherSet("without doubtful", drop=("edu",)),)
    assert design.controls == (Control("dental visits", "outcome"),)
    proxies = design_of(load_state(LOGS / "format-1.jsonl")[0]).other_sets
    assert proxies == (OtherSet("with proxies", add=("grip",)),)


def test_the_design_has_what_the_codebook_says(tmp_path):
    smokes = Column(name="smk", type="Binary", values=(("1", "yes"),), missing=("9",))
    codebook = (Column(name="x"), Column(name="y"), smokes)
    study = Study(description="?", exposure="x", outcome="y", codebook=codebook)
    with start(tmp_path, study, A) as review:
        answer(review, cause("smoking", "x", "y", columns=("smk",)), NothingRow())
        design = design_of(review.state)
    assert Coding("smk", "", "category", ("9",), (("1", "yes"),)) in design.codings
    assert (design.exposure, design.outcome, design.measure) == ("x", "y", None)


@pytest.mark.parametrize(
    ("text", "measure"),
    [
        ("difference in mean weight change, in kilograms", "mean_difference"),
        ("Difference in 30-day mortality risk", "risk_difference"),
        ("risk ratio or risk difference", "risk_ratio"),
        ("Relative risk", "risk_ratio"),
        ("adjusted OR", "odds_ratio"),
        ("hazard-ratio over 28 days", "hazard_ratio"),
        ("one or the other, per hr", None),
        ("difference in restricted mean survival time", None),
        ("subdistribution hazard ratio", None),
        ("", None),
    ],
)
def test_the_measure_is_the_first_that_the_words_name(text, measure):
    assert measure_of(text) == measure


def test_a_label_that_only_looks_like_a_comparison_is_a_value():
    assert Condition.of("age", "<40 years") == Condition("age", "in", ("<40 years",))
    assert Condition.of("day", "< 2022-02-10") == Condition("day", "<", ("2022-02-10",))
    assert Condition.of("pregnant", "!= 1") == Condition("pregnant", "not in", ("1",))
