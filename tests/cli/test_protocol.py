"""Co-authors' sheets and several outcomes, on the command line."""

from pathlib import Path

import openpyxl

from confsel.agent.review.verify import verify_log
from tests.comments.sheets import fill, finished
from tests.outcomes.protocol import first_review

LOG = "review.jsonl"


def test_a_sheet_goes_out_comes_back_and_is_answered(confsel):
    finished(Path()).close()
    confsel("report", LOG, "-o", "comments.xlsx")
    views = {"height": ("Disagree", "\u202eTall."), "stay": "Disagree"}
    fill(openpyxl.load_workbook("comments.xlsx"), views, [("weakness", "")], None).save("b.xlsx")
    assert "--comments-by" in confsel("review", LOG, "--comments", "b.xlsx").err
    done = confsel("review", LOG, "--comments", "b.xlsx", "--comments-by", "Referee 1", "--json")
    assert (done.json["comments_waiting"], "\u202e" in done.err) == (3, False)
    assert "3 comments from Referee 1 are waiting" in confsel("report", LOG).err
    at = len(verify_log(Path(LOG))[0].entries)
    typed = f"accept {at}.1: Yes.", f"reply {at}.2 It comes later.", f"accept {at}.3 grip"
    done = confsel("review", LOG, "--json", typed=[*typed, "comments all", "none All is covered."])
    assert done.json["comments_waiting"] == 0
    assert {"height", "weakness"} <= set(done.json["sets"][0])
    assert "taken in by the script" in confsel("report", LOG).out


def test_a_filled_sheet_is_never_lost_to_a_new_one(confsel):
    finished(Path()).close()
    confsel("report", LOG, "-o", "comments.xlsx")
    confsel("review", LOG, typed=["note It was winter."])
    confsel("report", LOG, "-o", "comments.xlsx")
    assert not list(Path().glob("*.kept-*"))
    fill(openpyxl.load_workbook("comments.xlsx"), {"age": "Agree"}).save("comments.xlsx")
    filled = Path("comments.xlsx").read_bytes()
    confsel("report", LOG, "-o", "comments.xlsx")
    assert Path("comments.kept-1.xlsx").read_bytes() == filled


def test_comments_need_a_log(confsel, file):
    study = file("study.md", "Does X change Y?")
    assert "takes the log" in confsel("review", study, "--comments", "b.xlsx").err
    assert "with --comments" in confsel("review", study, "--comments-by", "A").err
    assert not list(Path().glob("*.jsonl"))


def test_the_end_offers_each_outcome_and_two_logs_make_one_report(confsel):
    first_review(Path()).close()
    done = confsel("review", LOG, typed=["outcome W", "listed age, Sex label"])
    assert all(f"--from {LOG} --outcome {name}" in done.err for name in "ZW")
    assert "the set is the same" in " ".join(confsel("review", LOG).out.split())
    typed = "confirm all", "confirm all", "none All is covered."
    done = confsel("review", "--from", LOG, "--outcome", "Z", "--brief", "--json", typed=typed)
    assert (done.json["cards"], done.json["status"]) == (3, "conditional")
    assert "| Outcome 1 | Outcome 2: admission |" in confsel("report", LOG, done.json["log"]).out
    assert (
        "review log"
        in confsel("report", LOG, done.json["log"], "-o", done.json["log"], "--format", "md").err
    )


def test_a_name_in_quotes_is_the_same_name_to_every_command(confsel):
    finished(Path()).close()
    confsel("review", LOG, typed=['rule-out "blood pressure"', "require “height”"])
    settings = verify_log(Path(LOG))[0].settings
    assert (settings.forbidden, settings.required) == (("blood pressure",), ("height",))
