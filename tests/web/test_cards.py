"""The frame, unmeasured causes, the plan and the figures, over plain HTTP."""

import re

from tests.support.reviews import said
from tests.support.scripted_model import IN, OUTCOME_ONLY, ScriptedModel
from tests.web.visitor import MODEL, Visitor, logged, value, words

LONG = "a catheter placed on the first day of intensive care"
CODEBOOK = {"codebook": ("vars.csv", b"name,label\nage,Age\ngrip,Grip strength\nht,Height\n")}


def heading(page):
    return re.search(r'<h1 class="asked">(.*?)</h1>', page.text)[1]


def test_a_long_question_counts_its_variables_and_lists_them_a_step_away(visitor):
    visitor.start()
    for name in ("age", "sex", "income", "region"):
        page = visitor.add_cause(name)
    assert "match on all 4 variables" in heading(page)
    assert "income" not in heading(page)
    assert "The question in full, and what it holds fixed age income region sex" in words(page)


def test_the_frame_is_asked_for_and_its_short_names_reach_the_header(visitor, tmp_path):
    assert "Effect of the exposure on Y" in words(visitor.start(exposure=LONG))
    assert "Describe the question" in words(visitor.say_nothing())
    assert "Comparator" in words(visitor.act("frame"))
    page = visitor.act("add", kind="frame", exposure_short="RHC", comparator="No catheter")
    assert "Effect of RHC on Y" in words(page)
    assert logged(tmp_path).frame.comparator == "No catheter"


def test_a_design_warning_is_a_row_to_decide(serve, tmp_path):
    visitor = Visitor(serve(ScriptedModel()))
    visitor.start(text="Does X change Y?", exposure="", outcome="", **MODEL)
    text = words(visitor.card())
    assert "Limitation: Immortal time" in text
    assert "comparator, effect measure and covariates assessed. Edit to add." in text
    visitor.act("confirm", row="3.1")
    visitor.act("reject", row="3.2", reason="Exposure is fixed at entry.")
    assert [ruling.action for ruling in logged(tmp_path).rulings] == ["confirm", "reject"]


def test_unmeasured_causes_share_a_card_and_a_proxy_joins_the_set(serve):
    outside = [said("frailty", measured="no"), said("diet", measured="no")]
    model = ScriptedModel({"age": IN}, outside, proxies={"frailty": ["grip"]})
    visitor = Visitor(serve(model))
    visitor.start(files=CODEBOOK, **MODEL)
    page = visitor.save(visitor.card(), dict.fromkeys(("age", "frailty", "diet"), "in"))
    assert "These 2 causes cannot be adjusted for" in heading(page)
    assert "Joins the set: grip" in words(visitor.card())
    assert "age grip proxy" in words(visitor.finish())
    listed = words(visitor.get(f"{visitor.review}/variables"))
    assert "Adjusted for in part, through “grip”" in listed


def test_the_plan_is_offered_filled_in_and_shown_with_the_result(serve):
    model = ScriptedModel({"age": IN, "ht": OUTCOME_ONLY}, [said("diet", measured="no")])
    visitor = Visitor(serve(model))
    visitor.start(files=CODEBOOK, **MODEL)
    assert "Plan the analysis" in words(visitor.finish())
    visitor.act("plan")
    assert "Negative-control outcome: dental visits" in words(visitor.card())
    visitor.act("add", kind="bias", cause="diet", with_exposure="2", with_outcome="2,0")
    result = words(visitor.act("add", kind="done"))
    assert "Bias factor, as computed: 1.33" in result
    assert "dental visits" not in result


def test_the_side_figure_draws_only_what_was_confirmed(serve):
    def drawn(page):
        return re.search(r"Causal diagram for .*?<desc>(.*?)</desc>", page.text, re.DOTALL)[1]

    visitor = Visitor(serve(ScriptedModel({"age": IN, "grip": IN})))
    visitor.start(files=CODEBOOK, **MODEL)
    assert "No other variable is drawn" in drawn(visitor.card())
    page = visitor.save(visitor.card(), {"age": "in"})
    assert "“age”" in drawn(page)
    assert "grip" not in drawn(page)
    assert "Working graph" in page.text
    assert "“grip”" in drawn(visitor.finish())


def test_an_amendment_is_a_link_away_and_stays_in_the_history(visitor):
    assert '/amend">Amend the study' in visitor.start(text="Does X change Y?").text
    preview = visitor.post(f"{visitor.review}/amend", text="Does X change Y in adults?")
    visitor.post(preview.url, stamp=value(preview, "stamp"), reason="Children were excluded.")
    history = words(visitor.get(f"{visitor.review}/history"))
    assert "Amended by Reviewer A" in history
    assert "Children were excluded." in history


def test_a_row_of_an_earlier_review_is_credited_to_it(visitor):
    visitor.start(title="First")
    visitor.add_cause("age")
    visitor.say_nothing()
    visitor.embark(f"{visitor.review}/from", exposure="X", outcome="Z")
    assert "Earlier review: first.confsel.jsonl" in words(visitor.card())


def test_undoing_someone_elses_answer_asks_first(visitor, tmp_path):
    visitor.start()
    visitor.add_cause("age")
    assert "“age” by Reviewer A" in words(visitor.resume(reviewer="Reviewer B"))
    assert visitor.act("undo").status_code == 422
    visitor.act("undo", theirs="yes")
    assert not logged(tmp_path).rulings


def test_the_card_after_an_amendment_is_answered_from_its_form(visitor, tmp_path):
    visitor.start()
    visitor.add_cause("years")
    visitor.say_nothing()
    preview = visitor.post(f"{visitor.review}/amend", files=CODEBOOK)
    page = visitor.post(preview.url, stamp=value(preview, "stamp"), reason="The data came.")
    assert '<option value="years" selected>' in page.text
    fields = {"meaning": "", "measured": "yes", "columns": "age", "timing": "before"}
    visitor.act("add", kind="vetting", name="years", **fields)
    assert logged(tmp_path).account.variables["years"].columns == ("age",)
