"""One script for several outcomes gives each what its own script would."""

import subprocess
import sys
from dataclasses import replace

import pandas as pd
import pytest

from confsel.agent.conditions import Condition
from confsel.agent.report.script.design import Coding, Control, Covariate, Design, Loss, OtherSet
from confsel.agent.report.script.settings import list_joint_settings, list_settings, purposes
from confsel.agent.report.script.writing import write_joint_script, write_script
from tests.script.running import edited, run_script
from tests.script.simulated import with_dropout

DATA, TIMED = with_dropout("hazard_ratio", 1, n=400)
DATA = DATA.assign(
    y=DATA.y.mask(DATA.dropped_out == 1),
    z=DATA.z.mask(DATA.index % 9 == 0),
    site=DATA.index % 3,
    ill=1 * (DATA.side > 1),
).round(3)
PLAIN = Design(exposure="x", outcome="ill", covariates=(Covariate("site", ("site",)),))


@pytest.fixture
def run_all(language, tmp_path):
    def run_all(designs, *options, cautions=(), change=("", "")):
        script = write_joint_script(designs, language, cautions)
        old, new = (each.replace(": ", " = ") if language == "r" else each for each in change)
        assert old in script
        script = edited(script.replace(old, new, 1), language, IMPUTATIONS=2)
        return run_script(script, language, DATA, tmp_path, *options)

    return run_all


def names_in(folder):
    return sorted(each.name for each in folder.iterdir())


def settings_of(designs):
    return {key: value for _, each in list_joint_settings(designs) for key, value in each.items()}


def test_each_outcome_gets_the_files_of_its_own_script(run_all, language, tmp_path):
    designs = {
        "Death": replace(TIMED, codings=(Coding("z", "Frailty"),), last_hash="abc"),
        "Side effects": Design(
            exposure="x",
            outcome="side",
            covariates=(Covariate("z", ("z",)), Covariate("site", ("site",), "match")),
            restrictions=(Condition("site", "<", ("2",)),),
            codings=(Coding("site", kind="number"),),
            alarms=("An alarm.",),
        ),
    }
    done = run_all(designs, cautions=["The logs disagree."])
    assert not done.stop
    assert "\n# The logs disagree.\n" in (tmp_path / f"analysis.{language}").read_text("utf-8")
    folders = ["outcome-1-death", "outcome-2-side-effects"]
    assert names_in(done.out) == [*folders, "results.csv"]
    for number, (name, design) in enumerate(designs.items(), 1):
        (apart := tmp_path / name).mkdir()
        script = edited(write_script(design, language), language, IMPUTATIONS=2)
        alone, folder = run_script(script, language, DATA, apart), done.out / folders[number - 1]
        assert names_in(folder) == names_in(alone.out)
        for file in alone.out.iterdir():
            lines = (folder / file.name).read_bytes().splitlines()
            if file.name == "notes.txt":
                assert lines.pop(0).decode() == f"Outcome {number} of 2: {name}"
                assert lines.pop(0) == b"The logs disagree."
            assert lines == file.read_bytes().splitlines()
        gathered = done.table("results").loc[name].set_index("analysis")
        pd.testing.assert_frame_equal(gathered, alone.table("results"), check_dtype=False)


def test_an_outcome_that_stops_is_named_and_the_others_still_run(run_all):
    done = run_all({"Falls": replace(PLAIN, outcome="absent"), "Illness": PLAIN})
    assert '1 of 2 outcomes did not finish. For "Falls": Give the data' in done.stop
    assert "Stopped." in (done.out / "outcome-1-falls" / "notes.txt").read_text("utf-8")
    assert "RENAMED" not in (done.out / "outcome-2-illness" / "notes.txt").read_text("utf-8")
    results = done.table("results")
    assert [*results] == ["analysis", "n", "estimate", "lower", "upper", "measure", "note"]
    assert results.note["Falls"].startswith("Not estimated.")
    assert [*results.estimate.notna()] == [False, True, True]


def test_a_setting_added_for_one_outcome_reaches_no_other(run_all):
    added = '"OUTCOME": "ill"', '"MEASURE": "risk ratio", "OUTCOME": "ill"'
    results = run_all({"a": PLAIN, "b": PLAIN}, change=added).table("results")
    assert [*results.measure] == ["risk ratio"] * 2 + ["risk difference"] * 2


@pytest.mark.parametrize(
    ("new", "why"),
    [
        ('"EVNET": "1", "OUTCOME": "y"', '"EVNET" is not the name of a setting'),
        ('"SEED": 2', 'it needs "OUTCOME"'),
    ],
)
def test_a_mistyped_or_deleted_setting_stops_its_outcome(run_all, new, why):
    designs = {"a": PLAIN, "b": replace(PLAIN, outcome="y")}
    done = run_all(designs, "--design-only", change=('"OUTCOME": "y"', new))
    assert f'For "b": In OUTCOMES, {why}' in done.stop


@pytest.mark.parametrize("locale", ["C.UTF-8", "C"])
def test_any_name_stays_text_and_inside_the_folder(
    run_all, tmp_path, language, monkeypatch, locale
):
    monkeypatch.setenv("LC_ALL", locale)
    names = [
        "../../up",
        "C:\\CON.",
        '=1"); stop("ran")\nraise SystemExit #',
        "死亡",
        "É" + "n" * 300,
    ]
    stopped = replace(PLAIN, covariates=None)  # Only for speed.
    done = run_all(dict.fromkeys(names, stopped) | {"..": PLAIN}, cautions=names)
    assert "5 of 6 outcomes" in done.stop
    assert names_in(tmp_path) == sorted([f"analysis.{language}", "data.csv", "out"])
    assert names_in(done.out) == [
        "outcome-1-up",
        "outcome-2-c-con",
        "outcome-3-1-stop-ran-raise-systemexi",
        "outcome-4",
        "outcome-5-" + "n" * 26,
        "outcome-6",
        "results.csv",
    ]
    names[2] = "'" + names[2].replace("\n", " ")
    assert [*done.table("results").index.unique()] == [*names, ".."]


def test_a_design_only_run_leaves_no_earlier_results(run_all, tmp_path):
    kept = ["2024/results.csv", "outcome-2-old/mine.txt"]
    stale = [
        "results.csv",
        "outcome-1-a/results.csv",
        "outcome-2-old/flow.csv",
        "outcome-3/flow.csv",
    ]
    for name in kept + stale:
        (tmp_path / "out" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "out" / name).touch()
    done = run_all({"a": PLAIN, "b": replace(PLAIN, outcome="absent")}, "--design-only")
    assert not done.stop
    assert [name for name in kept + stale if (done.out / name).exists()] == kept
    assert names_in(done.out) == ["2024", "outcome-1-a", "outcome-2-b", "outcome-2-old"]
    assert (done.out / "outcome-2-b" / "balance.csv").exists()


def test_data_in_an_outcomes_folder_is_not_overwritten(language, tmp_path):
    script, data = tmp_path / "script", tmp_path / "outcome-1-a" / "baseline.csv"
    script.write_text(write_joint_script({"a": PLAIN}, language), "utf-8")
    data.parent.mkdir()
    data.write_text("mine")
    program = "Rscript" if language == "r" else sys.executable
    done = subprocess.run([program, script, data, tmp_path], capture_output=True, text=True)
    assert (done.returncode, data.read_text()) == (1, "mine")
    assert "a folder of their own" in done.stderr


def test_both_scripts_know_the_name_of_every_setting(language):
    listed = write_script(PLAIN, language).partition("\nSETTINGS ")[2].partition(")")[0]
    assert {*listed.split('"')[1::2]} == {key for _, each in list_settings(PLAIN) for key in each}


def test_only_what_differs_stands_under_each_outcome():
    first = replace(PLAIN, codings=(Coding("site", "Site"), Coding("ill", "Ill")))
    second = replace(first, outcome="y", codings=(Coding("site", "Site"), Coding("y", "Died")))
    settings = settings_of({"a": first, "b": second})
    assert settings["OUTCOMES"]["b"] == {"OUTCOME": "y", "EVENT": None}
    assert {*settings["COLUMNS"]} == {"site", "ill", "y"}
    settings = settings_of({"a": first, "b": replace(second, codings=second.codings[1:])})
    assert {*settings["COLUMNS"]} == {"ill", "y"}
    assert [[*each["COLUMNS"]] for each in settings["OUTCOMES"].values()] == [["site"], []]


def test_a_blank_is_asked_for_once_and_filled_in_for_each_outcome():
    designs = {"a": PLAIN, "b": replace(PLAIN, measure="hazard_ratio")}
    assert settings_of(designs)["OUTCOMES"]["b"]["FOLLOW_UP"] == ()
    (asked,) = (text for text, _ in list_joint_settings(designs) if "FILL THIS IN" in text)
    assert asked.startswith("FOLLOW_UP: see OUTCOMES. FILL THIS IN for “b”")


def test_each_column_that_is_read_has_its_purposes():
    design = replace(
        PLAIN,
        outcome="",
        covariates=(Covariate("frailty", ("z",)), Covariate("site", ("site",), "stratify")),
        loss=Loss((Covariate("side effect", ("side",)),)),
        subgroups=("z",),
        other_sets=(OtherSet("a", add=("w",)), OtherSet("b", add=("w",))),
        controls=(Control("unnamed", "outcome"),),
        codings=(Coding("w", only_where=Condition("sex", "in", ("1",))),),
    )
    assert [*purposes(design).items()] == [
        ("x", ["Exposure"]),
        ("z", ["Confounder: frailty", "Subgroup analysis"]),
        ("site", ["Stratification"]),
        ("side", ["Weights for loss to follow-up"]),
        ("w", ["Sensitivity analysis"]),
        ("sex", ["Tells to whom w applies"]),
    ]
