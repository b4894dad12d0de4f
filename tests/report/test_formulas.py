"""The formulas run as they are printed."""

import re

import pytest

from confsel.agent.cards.rows import NothingRow
from confsel.agent.report.content.formulas import Columns, write_formulas
from confsel.agent.report.content.languages import python_formula, r_formula, stata_names
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.study.study import Column, Study
from tests.report.cases import A, answer
from tests.support.reviews import cause, start

ODD_COLUMNS = (
    "pack years", "a.b", "2nd", "if", "class", "NA", "_n", "C", "I", "Intercept", "âge 年齢", ".",
    "a+b", "x:y", "y ~ z", "it's", 'a`"\\', "a\nb", "$x /* #", "n" * 40, "n" * 41,
)  # fmt: skip


def printed(state, language):
    return re.search(f"```{language}\n(.*?)\n```", render(state, "md").decode(), re.DOTALL)[1]


def python_models(state):
    exec(printed(state, "python"), {}, models := {})
    return models


def review_of(folder, columns, exposure="x 1", outcome="30-day y"):
    codebook = tuple(Column(name=name) for name in (exposure, outcome, *columns))
    study = Study(description="?", exposure=exposure, outcome=outcome, codebook=codebook)
    with start(folder, study, A) as review:
        answer(review, cause("all", exposure, outcome, columns=tuple(columns)), NothingRow())
        return review.state


@pytest.mark.filterwarnings("ignore:The design matrix is rank-deficient")
def test_the_python_models_fit_on_nhefs(sample):
    """The set holds two prices and their difference, which a plain logit cannot take."""
    import statsmodels.formula.api as smf
    from causaldata import nhefs_complete
    from statsmodels.genmod.families import Binomial

    data = nhefs_complete.load_pandas().data
    data = data.fillna(data.median(numeric_only=True))
    models = {model.name: model.python for model in build_report(sample).formulas.models}
    assert python_models(sample) == {"adjusted": models["adjusted"]}
    fits = {
        name: smf.glm(formula, data, family=Binomial() if "propensity" in name else None).fit()
        for name, formula in models.items()
    }
    means = data.groupby("qsmk").wt82_71.mean()
    assert fits["crude"].params["qsmk"] == pytest.approx(means[1] - means[0])
    assert 3 < fits["adjusted"].params["qsmk"] < 4
    assert all(fit.converged and fit.nobs == len(data) for fit in fits.values())


@pytest.mark.parametrize("columns", [ODD_COLUMNS, ("Q", "pack years")])
def test_the_python_models_fit_whatever_the_columns_are_called(tmp_path, columns):
    import numpy as np
    import pandas as pd
    import statsmodels.formula.api as smf

    terms = ["x 1", *columns]
    data = pd.DataFrame(np.random.default_rng(1).normal(size=(60, len(terms))), columns=terms)
    data["30-day y"] = data[terms] @ np.arange(1, len(terms) + 1)
    fit = smf.ols(python_models(review_of(tmp_path, columns))["adjusted"], data).fit()
    assert [*fit.params] == pytest.approx(range(len(terms) + 1), abs=1e-6)


@pytest.mark.parametrize(
    ("name", "r", "python"),
    [
        ("a.b", "a.b", 'Q("a.b")'),
        ("_a", "`_a`", "_a"),
        ("if", "`if`", 'Q("if")'),
        ("NA", "`NA`", "NA"),
        ('a`"\\', '`a\\`"\\\\`', 'Q("a`\\"\\\\")'),
        ("a\nb", "`a\\x0ab`", "Q('a\\nb')"),
    ],
)
def test_a_formula_quotes_what_its_language_would_misread(name, r, python):
    assert (r_formula("y", [name]), python_formula("y", [name])) == (f"y ~ {r}", f"y ~ {python}")


def test_stata_gets_legal_distinct_names_and_the_report_says_which(tmp_path):
    names = stata_names(ODD_COLUMNS)
    assert len(set(names.values())) == len(ODD_COLUMNS)
    assert all(re.fullmatch(r"[^\W\d]\w{0,31}", name) for name in names.values())
    assert (names["if"], names["_n"], names["NA"]) == ("v_if", "v__n", "NA")
    formulas = build_report(review_of(tmp_path, ["pack years"])).formulas
    assert [model.stata for model in formulas.models] == [
        "regress _30_day_y x_1",
        "regress _30_day_y x_1 pack_years",
        "logit x_1 pack_years",
    ]
    assert "pack_years for “pack years”" in formulas.notes[0]


@pytest.mark.parametrize(
    ("measure", "command"),
    [
        ("risk_difference", "regress y x z, vce(robust)"),
        ("risk_ratio", "poisson y x z, irr vce(robust)"),
        ("odds_ratio", "logistic y x z"),
        ("hazard_ratio", "stset FOLLOW_UP_TIME, failure(y)\nstcox x z"),
    ],
)
def test_statas_command_suits_the_measure_and_is_marked_as_never_run(tmp_path, measure, command):
    state = review_of(tmp_path, ["z"], "x", "y")
    report = build_report(state)
    formulas = write_formulas(state.account, state.study, report.sets, report.plan, measure)
    assert formulas.models[1].stata == command
    assert printed(state, "stata") == "* Stata (never run by confsel's tests)\nregress y x z"


def test_a_date_is_pointed_out(tmp_path):
    (note,) = build_report(review_of(tmp_path, ["entry_date", "updates"], "x", "y")).formulas.notes
    assert note.startswith("The codebook suggests a date in entry_date. ")


def test_an_unknown_column_gets_a_placeholder_and_a_note(report_of):
    report = report_of("modelled")
    assert [model.r for model in report.formulas.models[:3]] == [
        "OUTCOME_COLUMN ~ EXPOSURE_COLUMN",
        "OUTCOME_COLUMN ~ EXPOSURE_COLUMN + age + falls + ldl + smk + `pack years`",
        "EXPOSURE_COLUMN ~ age + falls + ldl + smk + `pack years`",
    ]
    assert "holds “statin use”: replace EXPOSURE_COLUMN." in report.formulas.notes[0]
    assert (
        report.adjustments[0].r
        == "dementia ~ `statin use` + age + falls + ldl + smk + `pack years`"
    )


def test_a_column_is_known_by_its_label_unless_two_share_it():
    labels = {"x": "Statin use", "y1": "Dementia", "y2": "Dementia"}
    codebook = tuple(Column(name=name, label=label) for name, label in labels.items())
    study = Study(description="?", exposure="statin use", outcome="dementia", codebook=codebook)
    found = [Columns(study).of(name, ()) for name in ("statin use", "dementia")]
    assert found == [["x"], ["COLUMN_FOR_dementia"]]


def test_the_empty_set_has_a_propensity_model_and_no_set_has_no_formula(report_of):
    assert report_of("nothing_to_adjust").formulas.models[2].r == "X ~ 1"
    assert report_of("unfinished").formulas.models == ()
