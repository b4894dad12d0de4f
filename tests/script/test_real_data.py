"""What the scripts make of data as it comes, and how they stop."""

import codecs
import csv
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from confsel.agent.report.script.design import Coding, Condition, Covariate, Design

N = 400
DESIGN = Design(exposure="x", outcome="y", covariates=(Covariate("z", ("z",)),))
NAMES = (
    "p q", "2nd", "if", "NA", "C", "Q", "Intercept", "weights", "âge 年齢", ".", "...", "..1",
    "y ~ z", "it's", 'a`"\\', "a\nb", "$x$ /* #", "=1+1", "%s {0}", "recursive", "deparse.level",
    "cell", '"); stop("ran', '"; raise SystemExit("ran") #', "\u202egnp", "😀", "n" * 300,
)  # fmt: skip


@pytest.fixture
def data():
    rng = np.random.default_rng(1)
    z = rng.normal(size=N).round(3)
    x = 1 * (rng.random(N) < 1 / (1 + np.exp(-z)))
    y = (x + z + rng.normal(size=N)).round(3)
    return pd.DataFrame({"x": x, "y": y, "z": z, "sex": np.arange(N) % 2})


def adjusting(*columns, **changes):
    return replace(DESIGN, covariates=(Covariate("all", ("z", *columns)),), **changes)


@pytest.mark.parametrize("locale", ["C", "C.UTF-8"])
def test_any_name_is_data_and_never_code(run, data, monkeypatch, locale):
    monkeypatch.setenv("LC_ALL", locale)
    rng = np.random.default_rng(2)
    for at, name in enumerate(NAMES):
        values = rng.choice(["@a", name + "!"], N) if at % 2 else rng.normal(size=N)
        data[name] = pd.Series(values).mask(rng.random(N) < 0.03 * (at % 3 == 0))
    hostile = "a\nstop('ran')\rraise SystemExit('ran')\0\\ coding: rot13 \\"
    design = adjusting(
        *NAMES,
        codings=tuple(Coding(name, hostile, values=((name + "!", name),)) for name in NAMES),
        subgroups=("âge 年齢",),
        title=hostile,
        alarms=(hostile,),
        prespecified=(hostile,),
    )
    done = run(data, design, IMPUTATIONS=2)
    assert (done.main.n, done.table("results").estimate.count()) == (N, 4)
    assert done.table("balance").index.nunique(dropna=False) == len(NAMES) + 1
    assert "âge 年齢" in done.table("columns").index
    for path in done.out.glob("*.csv"):
        cells = [cell for row in csv.reader(path.read_text("utf-8").splitlines()) for cell in row]
        assert not [cell for cell in cells if cell.startswith(("=", "@", "+"))]
    assert "'=1+1" in done.table("columns").index


def test_a_file_from_a_continental_excel_gives_the_same_answer(run, data):
    data["é; à"] = np.where(data.pop("sex"), "été", "hiver")
    expected = run(data, adjusting("é; à")).main.estimate
    text = data.to_csv(index=False, sep=";", decimal=",", lineterminator="\r\n")
    for file in (codecs.BOM_UTF8 + text.encode(), text.encode("cp1252")):
        assert run(file, adjusting("é; à")).main.estimate == expected


def test_everyone_is_counted_at_the_step_that_leaves_them_out(run, data):
    data["age"] = [15] * 10 + [None] * 5 + [*range(18, 403)]
    data["pregnant"] = np.where(data.sex, np.where(data.index < 40, "1.0", "0.0"), None)
    data.loc[100:106, "x"], data.loc[200:202, "y"] = None, None
    codings = (
        Coding("pregnant", values=(("0", "No"), ("1", "Yes")), only_where=Condition.of("sex", "F")),
        Coding("sex", values=(("0", "M"), ("1", "F"))),
    )
    rules = Condition.of("age", ">= 18"), Condition.of("pregnant", "no")
    done = run(data, replace(DESIGN, restrictions=rules, codings=codings))
    assert [*done.table("flow").excluded.items()] == [
        ("In the file", 0),
        ("age recorded", 5),
        ("Restricted to age >= 18", 10),
        ("pregnant recorded", 0),
        ("Restricted to pregnant in no", 13),
        ("Exposure recorded", 7),
        ("Outcome recorded", 3),
    ]
    assert done.main.n == done.table("flow").remaining.iloc[-1] == N - 38


@pytest.mark.parametrize(
    ("coding", "skipped", "missing"),
    [
        (Coding("births", only_where=Condition.of("sex", "1")), 200, 10),
        (Coding("births", may_not_apply=True), 210, 0),
        (Coding("births", kind="number"), 200, 10),
    ],
)
def test_what_does_not_apply_is_not_imputed(run, data, coding, skipped, missing):
    data["births"] = (data.index // 2 % 4).where((data.sex == 1) & (data.index >= 20))
    done = run(data, adjusting("sex", "births", codings=(coding,)))
    assert [*done.table("columns").loc["births", ["does_not_apply", "missing"]]] == [
        skipped,
        missing,
    ]
    assert f"does not apply to {skipped} people" in done.said
    assert ("10 people lack a covariate" in done.said) == bool(missing)
    assert (done.main.n, done.table("terms").status["sex = 1"]) == (N, "used")


def test_kinds_are_judged_from_the_data_unless_they_are_stated(run, data):
    rng = np.random.default_rng(3)
    data["codes"], data["count"] = rng.choice([1, 2, 3, 9], N), rng.choice(5, N)
    data["day"] = pd.Timestamp("2020-01-01") + pd.to_timedelta(rng.choice(300, N), "D")
    data["clinic"] = [f"own {n}" for n in range(20)] + ["a", "b"] * 190
    data["same"], data["empty"] = "x", None
    codings = Coding("codes", missing=("9",)), Coding("count", kind="number")
    done = run(data, adjusting("codes", "count", "day", "clinic", "same", "empty", codings=codings))
    columns, status = done.table("columns"), done.table("terms").status
    assert [*columns.kind[["codes", "count", "day"]]] == ["category", "number", "date"]
    assert columns.missing["codes"] == (data.codes == 9).sum()
    assert [*status.index[status == "constant"]] == ["same", "empty"]
    assert [*status.filter(like="clinic").index] == ["clinic = b", "clinic = (rare)"]


@pytest.mark.parametrize(
    ("levels", "changes", "settings"),
    [
        (("No RHC", "RHC"), {}, {}),
        (("untreated", "treated"), {}, {}),
        (("b", "a"), {"comparator": "B"}, {}),
        (("b", "a"), {}, {"EXPOSED": "a"}),
        (("2", "1"), {"codings": (Coding("x", values=(("1", "Yes"), ("2", "No"))),)}, {}),
    ],
)
def test_it_says_which_level_it_takes_as_exposed(run, data, levels, changes, settings):
    died = data.y > 1
    expected = died[data.x == 1].mean() - died[data.x == 0].mean()
    data["x"], data["y"] = np.array(levels)[data.x], np.where(died, "died", "survived")
    done = run(data, replace(DESIGN, covariates=(), **changes), **settings)
    assert done.main.measure == "risk difference"
    assert done.main.estimate == pytest.approx(expected, 1e-5)
    assert f'"{"Yes" if "codings" in changes else levels[1]}" is taken as exposed' in done.said


def test_a_level_with_no_counterpart_is_named_beside_the_estimate(run, data):
    data["banned"] = 1 * ((data.x == 0) & (data.index < 60))
    note = run(data, adjusting("banned")).main.note
    assert f'of {data.banned.sum()} of 400 people (separation): see "banned = 1"' in note
    assert 'apart after weighting: "banned"' in note


def test_a_restriction_to_a_value_that_nobody_has_is_pointed_out(run, data):
    done = run(data, replace(DESIGN, restrictions=(Condition.of("sex", "!= F"),)), "--design-only")
    assert 'nobody has "F" for "sex"' in done.said


def test_one_enormous_weight_gives_no_interval_until_it_is_capped(run, data):
    data["x"] = 1 * (data.z + np.random.default_rng(4).logistic(size=N) / 5 > 0)
    data.loc[data.z.idxmin(), "x"] = 1
    done = run(data, DESIGN, CURVES=False)
    assert "counts for fewer than 5 people" in done.stop
    assert done.table("weights")["max"]["exposed"] > 1000
    done = run(data, DESIGN, CURVES=False, LARGEST_WEIGHT=10)
    assert (done.main.n, done.table("weights")["max"]["exposed"]) == (N, 10)


STOPS = {
    "more terms than there are events": (
        replace(DESIGN, exposure="w"),
        lambda d: d.assign(w=d.index, y=1 * (d.index == 9)),
    ),
    "Fill in EXPOSURE": (replace(DESIGN, exposure=""), None),
    "Fill in OUTCOME": (replace(DESIGN, outcome=""), None),
    "Fill in FOLLOW_UP": (replace(DESIGN, measure="hazard_ratio"), None),
    "no adjustment set": (replace(DESIGN, covariates=None), None),
    "do not suit a risk ratio": (replace(DESIGN, measure="risk_ratio"), None),
    "is also the exposure or a baseline column": (adjusting("y"), None),
    "Nobody is left": (replace(DESIGN, restrictions=(Condition.of("sex", "F"),)), None),
    "groups cannot be compared": (adjusting("w"), lambda d: d.assign(w=d.x + d.z.abs() / 10)),
    "400 levels, too many": (adjusting("w"), lambda d: d.assign(w="p" + d.index.astype(str))),
    'but holds "<5"': (DESIGN, lambda d: d.assign(z=d.z.astype(str).mask(d.index == 3, "<5"))),
    "change DATE_FORMAT": (
        adjusting("w"),
        lambda d: d.assign(w=[f"0{1 + n % 9}-02-2020" for n in d.index]),
    ),
    "missing for a whole exposure group": (DESIGN, lambda d: d.assign(z=d.z.mask(d.x == 0))),
    "fewer than two values": (DESIGN, lambda d: d.assign(x=1)),
    "has no events": (replace(DESIGN, measure="odds_ratio"), lambda d: d.assign(y=d.x * d.sex)),
    "more than one column": (DESIGN, lambda d: d.rename(columns={"sex": "z"})),
    "rows of the same length": (DESIGN, lambda d: b"x,y,z\n1,2,3\n1,2\n0,1,2\n"),
    "must be a CSV file": (DESIGN, lambda d: b""),
}


@pytest.mark.parametrize("why", STOPS)
def test_it_stops_and_says_why_rather_than_give_a_wrong_answer(run, data, why):
    design, change = STOPS[why]
    done = run(change(data) if change else data, design)
    assert why in done.stop
    assert why in (done.out / "notes.txt").read_text("utf-8")
    assert not (done.out / "results.csv").exists()


def test_a_rule_s_own_column_may_have_a_rule(run, data):
    data["parous"] = (data.index % 2).where(data.sex == 1)
    data["births"] = (data.index % 3 + 1).where(data.parous == 1)
    codings = (
        Coding("births", only_where=Condition.of("parous", "1")),
        Coding("parous", only_where=Condition.of("sex", "1")),
    )
    done = run(data, adjusting("births", codings=codings))
    assert done.table("columns").does_not_apply["parous"] == (data.sex == 0).sum()
    assert done.main.n == N
