"""Who is analysed: loss to follow-up, case-control sampling, and what is held fixed."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from confsel.agent.cards.rows import NothingRow
from confsel.agent.cards.stated import CaseControlRow
from confsel.agent.report.script.design import Control, Covariate, Design, Loss
from confsel.agent.report.script.from_review import design_of
from confsel.agent.report.script.writing import write_script
from confsel.agent.review.verify import load_state
from confsel.agent.study.study import Column, Study
from tests.report.cases import A, answer
from tests.script.running import edited, run_script
from tests.script.simulated import TRUTH, with_dropout
from tests.script.test_estimates import NHEFS, nhefs
from tests.support.reviews import cause, follow, start

WITHOUT = "without censoring weights"
STAYED = "Stayed in the study (the lost take part in the weights)"


def errors(row, truth):
    """How many standard errors it is from the truth."""
    return abs(row.estimate - truth) / (row.upper - row.lower) * 3.92


@pytest.mark.parametrize("measure", ["mean_difference", "hazard_ratio"])
def test_censoring_weights_recover_an_effect_that_dropout_hides(run, measure):
    data, design = with_dropout(measure, seed=1)
    data["z"], data["side"] = data.z.mask(data.index % 20 == 0), data.side.mask(data.index < 300)
    done = run(data, design, STAYED="0" if measure == "hazard_ratio" else None)
    assert errors(done.main, TRUTH[measure]) < 2.5
    assert errors(done.table("results").loc[WITHOUT], TRUTH[measure]) > 4
    assert (done.main.n, done.table("flow").excluded[STAYED]) == (6000, data.dropped_out.sum())
    assert '"0" is taken as staying in the study, against "1"' in done.said
    for name in ("terms", "baseline", "balance"):
        assert "side" not in (done.out / f"{name}.csv").read_text("utf-8")


@pytest.mark.parametrize("measure", ["mean_difference", "hazard_ratio"])
@pytest.mark.parametrize("dose", [False, True])
def test_both_languages_weight_for_loss_alike(needs_r, tmp_path, measure, dose):
    data, design = with_dropout(measure, seed=2, n=800)
    data["x"] += dose * data.index % 3
    data["y"], data["sex"] = data.y.mask(data.dropped_out == 1), data.index % 2
    if measure == "hazard_ratio":  # Some are never seen again.
        data["t"] = data.t.mask(data.y.isna() & (data.index < 200))
    controls = (Control("c", "outcome", "sex"),)
    loss = replace(design.loss, column="")
    design, tables = replace(design, loss=loss, subgroups=("sex",), controls=controls), []
    for language in ("py", "r"):
        done = run_script(write_script(design, language), language, data, tmp_path)
        tables.append([done.table(name) for name in ("results", "weights", "flow", "e_values")])
    results = tables[0][0]
    assert results.estimate.notna().all()
    assert results.estimate.iloc[0] != results.estimate.filter(like=WITHOUT).iloc[0]
    for ours, theirs in zip(*tables, strict=True):
        pd.testing.assert_frame_equal(ours, theirs, rtol=1e-4, atol=1e-6, check_dtype=False)


def test_who_stayed_is_judged_from_who_has_an_outcome(run):
    data, design = with_dropout("mean_difference", seed=3, n=500)
    expected = run(data, design).main.estimate
    words = np.where(data.dropped_out, np.where(data.index % 2, "moved", ""), "completed")
    assert run(data.assign(dropped_out=words), design).main.estimate == expected
    everyone = data.assign(y=data.y.fillna(99), dropped_out=1 - data.dropped_out)
    assert "Give it in STAYED" in run(everyone, design).stop
    assert run(everyone, design, STAYED=1).main.estimate == expected
    too_late = data.assign(side=data.side.mask(data.y.isna()))
    assert "must be recorded before people leave" in run(too_late, design).stop


def test_design_only_uses_whether_the_outcome_is_missing_and_not_its_value(run):
    data, design = with_dropout("mean_difference", seed=4, n=500)
    data["z"], files = data.z.mask(data.index < 50), []
    for each in (data, data.assign(y=np.where(data.y.isna(), "", "hidden"))):
        done = run(each, design, "--design-only")
        files.append({path.name: path.read_bytes() for path in done.out.iterdir()})
    assert files[0] == files[1]
    assert "exposed (both weights)" in done.table("weights").index
    assert "are not checked" in run(data.drop(columns="y"), design, "--design-only").said


def test_nhefs_runs_on_everyone_and_both_languages_agree(needs_r, tmp_path):
    design, estimates = replace(design_of(load_state(NHEFS)[0]), loss=Loss(()), other_sets=()), []
    for language in ("py", "r"):
        renamed = {"bithcontrol": "birthcontrol"}
        script = edited(write_script(design, language), language, RENAMED=renamed, IMPUTATIONS=3)
        done = run_script(script, language, nhefs(), tmp_path)
        assert (done.main.n, *done.table("flow").loc[STAYED]) == (1629, 63, 1566)
        estimates.append(done.main.estimate)
    assert estimates[0] == pytest.approx(estimates[1], abs=0.2)


def test_a_matched_case_control_study_recovers_its_odds_ratio(run):
    rng, n = np.random.default_rng(5), 200_000
    old, z = rng.integers(2, size=n), rng.normal(size=n)
    x = 1 * (rng.random(n) < expit(-1.5 + 1.5 * old + z))
    y = 1 * (rng.random(n) < expit(-6 + np.log(2) * x + 1.2 * old + 0.8 * z))
    data = pd.DataFrame({"x": x, "y": y, "old": old, "z": z, "c": z + rng.normal(size=n)})
    data = data[(y == 1) | (rng.random(n) < np.where(old, 0.03, 0.007))]
    design = Design(
        exposure="x",
        outcome="y",
        measure="risk_difference",
        case_control=True,
        covariates=(Covariate("age", ("old",)), Covariate("z", ("z",))),
        controls=(Control("c", "outcome", "c"),),
    )
    done = run(data, design)
    results = done.table("results")
    assert done.main.measure == "odds ratio"
    assert errors(done.main, 2) < 2.5 < errors(results.loc["crude"], 2)
    assert results.n["negative-control outcome: c"] == (data.y == 0).sum()
    assert done.table("e_values").risk_ratio["main"] == done.main.estimate
    assert "asks for a risk difference" in done.said
    assert "assumes that the outcome is rare" in done.said
    assert "group: cases" in done.table("baseline")
    assert [(done.out / name).exists() for name in ("overlap.png", "weights.csv")] == [True, False]


def reviewed(folder, arrows):
    ends = "x [exposure] y [outcome] z -> x -> y z -> y"
    with start(folder, f"dag {{ {ends} {arrows} }}") as review:
        follow(review)
        return design_of(review.state.first)


def test_a_diagrams_selection_nodes_reach_the_script(run, tmp_path):
    arrows = "stays [selected] joins [selected] z -> joins x -> side -> y side -> stays"
    done = run(with_dropout("mean_difference", seed=6)[0], reviewed(tmp_path, arrows))
    assert errors(done.main, 2) < 2.5 < errors(done.table("results").loc[WITHOUT], 2)
    assert "Held fixed by design, and not adjusted for: “joins”" in done.said


@pytest.mark.parametrize(
    ("arrows", "line"),
    [
        ("s [selected] y -> s", "# SELECTION ON THE OUTCOME"),
        ("s [selected] x -> s s <-> y", "# CAUTION: loss to follow-up is not accounted for"),
    ],
)
def test_the_header_says_what_no_weights_mend(tmp_path, arrows, line):
    script = write_script(reviewed(tmp_path, arrows), "py")
    assert line in script.partition("import ")[0]
    assert "LOSS_COVARIATES = None" in script


def test_a_case_control_review_adjusts_for_its_matching_factors(tmp_path):
    with start(tmp_path, "dag { x [exposure] y [outcome] x -> y age -> x age -> y }") as review:
        follow(review)
        review.add_to_study(CaseControlRow(matched_on=("age",)))
        follow(review)
        design = design_of(review.state)
    assert (design.case_control, design.covariates) == (
        True,
        (Covariate("age", ("age",), "match"),),
    )


def test_the_second_searchs_columns_reach_the_design(tmp_path):
    codebook = tuple(Column(name=name) for name in ("x", "y", "side", "dropped_out"))
    study = Study(description="?", exposure="x", outcome="y", codebook=codebook)
    with start(tmp_path, study, A) as review:
        answer(review, NothingRow())
        review.account_for_loss("dropped_out")
        answer(review, cause("side effect", "dropped_out", "y", columns=("side",)), NothingRow())
        design = design_of(review.state.first)
    assert design.loss == Loss((Covariate("side effect", ("side",)),), "dropped_out")
    assert design.covariates == ()
