"""The scripts get the right answer: on NHEFS, against a known truth, and beside other software."""

import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from confsel.agent.report.formats import render
from confsel.agent.report.script.design import Control, Covariate, Design, OtherSet
from confsel.agent.report.script.writing import write_script
from confsel.agent.review.verify import load_state
from confsel.agent.sensitivity import e_value
from tests.script.running import edited, run_script
from tests.script.simulated import AGE, EXPOSURE, OUTCOME, REGION, SCORE, TIME, TRUTH, simulate

NHEFS = Path(__file__).parents[1] / "logs" / "nhefs.jsonl"
LIMITS = ["estimate", "lower", "upper"]


def nhefs():
    from causaldata import nhefs

    return nhefs.load_pandas().data


def has_full_rank(terms):
    """Rebuilds the terms, but for the curves, with none of the script's code."""
    data = nhefs().dropna(subset="wt82_71").astype(float).fillna(0)
    data["bithcontrol"] = data.birthcontrol
    parts = (term.partition(" = ") for term in terms if not term.endswith("(curve)"))
    columns = [data[name] == float(level) if level else data[name] for name, _, level in parts]
    return np.linalg.eigvalsh(np.corrcoef(np.array(columns, float))).min() > 1e-4


def test_nhefs_stops_at_the_name_that_its_codebook_misspells(language, tmp_path):
    done = run_script(render(load_state(NHEFS)[0], language).decode(), language, nhefs(), tmp_path)
    assert 'no column "bithcontrol". The nearest is "birthcontrol".' in done.said
    assert "RENAMED" in done.stop
    assert not (done.out / "results.csv").exists()


def test_nhefs_keeps_everyone_with_an_outcome_and_both_languages_agree(needs_r, tmp_path):
    state, estimates = load_state(NHEFS)[0], []
    for language in ("py", "r"):
        renamed = {"bithcontrol": "birthcontrol"}
        script = edited(render(state, language).decode(), language, RENAMED=renamed, IMPUTATIONS=5)
        done = run_script(script, language, nhefs(), tmp_path, apart=True)
        assert (done.main.name, done.main.n) == ("main", 1566)
        assert [*done.table("flow").loc["Outcome recorded"]] == [63, 1566]
        status = done.table("terms").status
        assert {"price71_82", "tax71_82", "diabetes = 2"} <= {*status.index[status == "aliased"]}
        assert [*status[["price71", "price82", "sex = 1", "pregnancies"]]] == ["used"] * 4
        assert has_full_rank(status.index[status == "used"])
        assert done.table("columns").does_not_apply["pregnancies"] == (nhefs().sex == "0").sum()
        assert done.table("balance").after.abs().max() < 0.1
        assert done.table("results").n["set: without doubtful"] == 1566
        assert state.entries[-1].hash in (done.out / "notes.txt").read_text("utf-8")
        assert all(
            (done.out / f"{n}.png").read_bytes()[1:4] == b"PNG" for n in ("overlap", "balance")
        )
        estimates.append(done.main.estimate)
    assert estimates[0] == pytest.approx(estimates[1], abs=0.2)


@pytest.mark.parametrize("measure", TRUTH)
def test_a_known_effect_is_recovered_where_the_crude_one_misses_it(run, measure):
    done = run(*simulate(measure, seed=1, n=6000), IMPUTATIONS=5)
    main, crude = done.main, done.table("results").loc["crude"]
    assert (main.n, main.measure) == (6000, measure.replace("_", " "))
    assert abs(main.estimate - TRUTH[measure]) < 0.75 * (main.upper - main.lower)  # 3 SE.
    assert abs(crude.estimate - TRUTH[measure]) > 1.5 * (main.upper - main.lower)
    assert f'Dropped as aliased: "{AGE}".' in done.said


@pytest.mark.parametrize(
    ("measure", "dose"), [*((measure, False) for measure in TRUTH), ("hazard_ratio", True)]
)
def test_with_nothing_to_impute_both_languages_give_the_same_numbers(
    needs_r, tmp_path, measure, dose
):
    """Python's Cox model is the script's own, so R's checks it: ties, strata and all."""
    data, design = simulate(measure, seed=2, n=600, missing=False)
    if dose:
        data[EXPOSURE] = data.pop(SCORE)
    uses = Covariate("a", (AGE,), "match"), Covariate("b", (REGION,), "stratify")
    design = replace(design, covariates=(*uses, Covariate("c", ("if",), "match")), subgroups=(AGE,))
    tables = []
    for language in ("py", "r"):
        done = run_script(write_script(design, language), language, data, tmp_path)
        names = ["results", "e_values", "baseline", "columns", "terms", "flow"]
        tables.append([done.table(name) for name in names + ["balance", "weights"] * (not dose)])
    assert tables[0][0].estimate.count() == 4
    for ours, theirs in zip(*tables, strict=True):
        pd.testing.assert_frame_equal(ours, theirs, rtol=1e-4, atol=1e-6, check_dtype=False)


def test_imputation_agrees_with_mice_where_complete_cases_do_not(needs_r, run, tmp_path):
    rng = np.random.default_rng(3)
    z, kind = rng.normal(size=3000), rng.choice(["a", "b", "c"], 3000)
    x = 1 * (rng.random(3000) < 1 / (1 + np.exp(0.3 - 0.7 * z - (kind == "b"))))
    y = x + z + 1.5 * (kind == "b") + rng.normal(size=3000)
    data = pd.DataFrame({"x": x, "y": y, "z": z, "kind": kind})
    for name in ("z", "kind"):
        data[name] = data[name].mask(rng.random(3000) < 0.05 + 0.4 * x * (y > 2))
    design = Design(exposure="x", outcome="y", covariates=(Covariate("all", ("z", "kind")),))
    complete = run(data, design, IMPUTATIONS=0).main
    ours = run(data, design, IMPUTATIONS=10, CURVES=False).main
    program = """
    data <- read.csv("data.csv", na.strings = "", stringsAsFactors = TRUE)
    fits <- sapply(mice::complete(mice::mice(data, 10, seed = 1, print = FALSE), "all"), \\(d) {
      p <- fitted(glm(x ~ z + kind, binomial, d))
      fit <- lm(y ~ x, d, weights = ifelse(x == 1, 1 / p, 1 / (1 - p)))
      c(coef(fit)[2], sandwich::sandwich(fit)[2, 2])
    })
    with(mice::pool.scalar(fits[1, ], fits[2, ]), cat(qbar, sqrt(t)))
    """
    printed = subprocess.check_output(["Rscript", "-"], input=program.encode(), cwd=tmp_path)
    estimate, error = map(float, printed.split())
    assert ours.estimate == pytest.approx(estimate, abs=error)
    assert (ours.upper - ours.lower) / 3.92 == pytest.approx(error, rel=0.2)
    assert complete.n == len(data.dropna())
    assert complete.upper < 1 < ours.upper


def test_subgroups_other_sets_and_negative_controls_follow_the_main_analysis(run):
    data, design = simulate("hazard_ratio", seed=4, n=3000, missing=False)
    rng = np.random.default_rng(4)
    data["site"] = ["tiny"] * 6 + [None] * 4 + ["large"] * 2990
    data["before"] = data[SCORE] + rng.normal(size=3000)
    data["later"] = np.where(data["before"] > 0, "Yes", "No")
    design = replace(
        design,
        subgroups=("site",),
        other_sets=(OtherSet("no score", drop=(SCORE,)), OtherSet("more", add=("before",))),
        controls=(
            Control("a", "outcome", "before"),
            Control("b", "outcome", "later"),
            Control("c", "exposure", "later"),
            Control("d", "outcome", "befor"),
            Control("e", "exposure"),
        ),
        prespecified=("Per protocol.",),
    )
    done = run(data, design)
    results = done.table("results")
    assert [*results.n.fillna(0).items()] == [
        ("main", 3000),
        ("crude", 3000),
        ("subgroup: site = large", 2990),
        ("subgroup: site = tiny", 0),
        ("set: no score", 3000),
        ("set: more", 3000),
        ("negative-control outcome: a", 3000),
        ("negative-control outcome: b", 3000),
        ("negative-control exposure: c", 3000),
        ("negative-control outcome: d", 0),
        ("negative-control exposure: e", 0),
    ]
    assert results.estimate["set: no score"] > done.main.upper
    assert [*results.measure.iloc[6:9]] == ["mean difference", "risk ratio", "hazard ratio"]
    assert [*results.estimate.iloc[6:9]] == pytest.approx([0, 1, 1], abs=0.2)
    assert "fewer than 5 people" in results.note["subgroup: site = tiny"]
    assert 'The nearest is "before"' in results.note["negative-control outcome: d"]
    assert '4 people lack "site"' in done.said
    assert "not run by this script: Per protocol." in done.said


@pytest.mark.parametrize("measure", ["mean_difference", "odds_ratio", "hazard_ratio"])
def test_the_e_values_are_those_of_the_report(run, measure):
    data, design = simulate(measure, seed=5, missing=False)
    done = run(data, design)
    nearer = done.main.upper if measure == "hazard_ratio" else done.main.lower
    effects = np.array([done.main.estimate, nearer])
    if measure == "mean_difference":
        effects, measure = effects / data[OUTCOME].std(), "standardised_difference"
    expected = [e_value(effect, measure) for effect in effects]
    assert [*done.table("e_values").loc["main", ["e_value", "limit"]]] == pytest.approx(
        expected, 1e-4
    )


def test_dates_give_the_same_follow_up_as_a_column_of_days(run):
    data, design = simulate("hazard_ratio", seed=6, n=500, missing=False)
    data.loc[:2, TIME] = [-1, np.nan, 0]
    by_days = run(data, design).main
    start = pd.Timestamp("2021-12-16") + pd.to_timedelta(data.index % 60, "D")
    data["start"], data["end"] = start, start + pd.to_timedelta(data.pop(TIME), "D")
    done = run(data, replace(design, follow_up=("start", "end")))
    assert [*done.main[LIMITS]] == [*by_days[LIMITS]]
    assert [*done.table("flow").excluded[["Follow-up recorded", "Follow-up not negative"]]] == [
        1,
        1,
    ]


def test_an_exposure_that_is_not_binary_gets_outcome_regression(run):
    rng = np.random.default_rng(7)
    z = rng.normal(size=1500)
    dose = z + rng.normal(size=1500)
    arm = np.array(["none", "low", "high"])[np.digitize(dose, [-1, 1])]
    data = pd.DataFrame({"z": z, "dose": dose, "arm": arm, "noise": rng.normal(size=1500)})
    design = Design(exposure="dose", outcome="y", covariates=(Covariate("z", ("z",)),))
    done = run(data.assign(y=0.5 * dose + 2 * z + data.noise), design)
    assert done.main.estimate == pytest.approx(0.5, abs=0.1)
    assert done.main.measure == "mean difference per unit"
    assert "not binary, so outcome regression" in done.said
    assert not (done.out / "overlap.png").exists()
    y = 3 * (arm == "high") + (arm == "low") + 2 * z + data.noise
    results = run(data.assign(y=y), replace(design, exposure="arm")).table("results")
    contrasts = ["main: high against none", "main: low against none"]
    assert [*results.estimate[contrasts]] == pytest.approx([3, 1], abs=0.3)


def test_design_only_gives_the_same_files_with_no_outcome_at_all(run):
    data, design = simulate("hazard_ratio", seed=8, n=500)
    assert run(data, design).main.n == 500
    files = []
    for each in (data, data.drop(columns=[OUTCOME, TIME])):
        done = run(each, design, "--design-only")
        files.append({path.name: path.read_bytes() for path in done.out.iterdir()})
    assert files[0] == files[1]
    assert {"balance.png", "weights.csv"} <= files[0].keys()
    assert not {"results.csv", "e_values.csv"} & files[0].keys()
