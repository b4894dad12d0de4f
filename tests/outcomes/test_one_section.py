"""Several logs make one section and one script, which is fit to paste as it is."""

from io import BytesIO

import docx
import pytest
from lxml import html

from confsel.agent.cards.stated import TimelineRow
from confsel.agent.errors import InputError
from confsel.agent.report.content.disagreements import find_disagreements
from confsel.agent.report.document.blocks import TABLE_POINTS, Table, cell
from confsel.agent.report.formats import render
from confsel.agent.report.lettering import FONT_SIZE, measure
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import load_state
from tests.outcomes.protocol import STUDY
from tests.report.cases import CASES
from tests.support.reviews import follow, start


@pytest.fixture
def both(first, second):
    follow(second)

    def write(format="md", appendix=False):
        return render(first.state, format, appendix=appendix, others=[second.state])

    return write


def table_rows(data, number=0):
    table = html.fromstring(data.decode()).xpath("//table")[number]
    return [[" ".join(cell.itertext()).strip() for cell in row] for row in table.iter("tr")]


def test_one_table_has_a_column_for_each_outcome(both):
    rows = table_rows(both("html"))
    assert [[row[0].split()[0], *row[-2:]] for row in rows] == [
        ["Covariate", "Outcome 1", "Outcome 2: admission"],
        ["age", "Yes", "Yes"],
        ["sex", "Yes", "No: cause of the exposure alone"],
        ["distance", "No: cause of the exposure alone", "Yes"],
    ]


def test_what_they_share_is_said_once_and_the_rest_says_which_outcome(both):
    text = both().decode()
    assert "effect of X, compared with no treatment, on 2 outcomes." in text
    assert [text.count(shared) for shared in ("Immortal time", "**Population:**", "## Cov")] == [
        1
    ] * 3
    assert "Outcome 1: weak; would raise the estimate.<br>Outcome 2: strong;" in text
    assert "**For outcome 2:** **Cause of the exposure alone:** sex." in text
    assert "Outcome 1: *Small.*<br>Outcome 2: *It matters more here.*" in text
    assert "The outcomes do not all have the same set." in text
    assert "DISAGREE" not in text


def test_a_row_of_several_columns_is_made_the_outcome_only_after_a_warning(first):
    first.warn = (warnings := []).append
    concepts = first.state.account.concepts
    first.choose([Pick(first.state.account.columns["dead"].word.id, "consequence", "Not it.")])
    later = concepts["later course"].ruling
    first.edit(later.id, later.row.model_copy(update={"role": "outcome"}), amendment="This.")
    assert "the analysis will take “admitted” as the outcome" in warnings[-1]


def test_carried_words_are_credited_to_whoever_first_wrote_them(both, second):
    assert "written by the earlier review" not in render(second.state, "md").decode().lower()
    assert "Text in italics was written by a language model." in both().decode()
    assert "written by the earlier review" not in both().decode().lower()


def test_the_appendix_requests_each_variable_with_its_purpose_and_links_to_each_log(both):
    data = both("html", appendix=True)
    tree = html.fromstring(data.decode())
    [table] = tree.xpath("//h3[.='Variables requested']/following-sibling::table[1]")
    rows = {row[0].text_content(): [p.text for p in row[2]] for row in table.xpath(".//tbody/tr")}
    assert rows == {
        "trt": ["Exposure"],
        "dead": ["Outcome, for outcome 1"],
        "pregnant": ["Eligibility"],
        "age": ["Confounder", "Subgroup analysis"],
        "sex": ["Confounder, for outcome 1"],
        "admitted": ["Outcome, for outcome 2"],
        "distance": ["Confounder, for outcome 2"],
    }
    ids = tree.xpath("//h2/@id | //h3/@id | //h4/@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in tree.xpath("//a/@href")} <= set(ids)


@pytest.mark.parametrize("format", ["r", "py"])
def test_one_script_has_both(both, format):
    assert all(
        f'"{column}"' in both(format).decode() for column in ("dead", "admitted", "distance")
    )


def test_logs_that_disagree_about_a_fact_are_flagged_everywhere(both, first, second):
    first.add_to_study(TimelineRow(which=("age",), when="before"))
    second.add_to_study(TimelineRow(which=("age",), when="same"))
    frame = second.state.history.framing
    second.edit(frame.id, frame.row.model_copy(update={"time_zero": "Birth."}), amendment="No.")
    second.choose([Pick(second.state.account.concepts["pregnant"].row_id, "consequence", "Later.")])
    follow(second)
    found = find_disagreements([first.state, second.state])
    assert [each.fact for each in found] == ["Time zero", "The restrictions", "The timing of age"]
    assert found[0].answers == ("Entry.", "Birth.")
    assert all(b"THE LOGS DISAGREE" in both(format) for format in ("md", "html", "r", "py"))
    assert (
        "THE LOGS DISAGREE"
        in docx.Document(BytesIO(both("docx"))).sections[0].header.paragraphs[0].text
    )


def test_a_column_that_one_log_finds_too_late_is_a_disagreement(both, first, second):
    first.add_to_study(TimelineRow(which=("age",), when="after"))
    assert "The order of age" in [e.fact for e in find_disagreements([first.state, second.state])]


def test_an_unfinished_outcome_is_never_shown_as_adjusted(first, second):
    text = render(first.state, "md", others=[second.state]).decode()
    assert "do not prove any set sufficient. This is so for outcome 2." in text
    assert ("| Yes | No set yet |" in text, "DISAGREE" in text) == (True, False)


def test_what_cannot_be_joined_is_refused(first, second, tmp_path):
    (folder := tmp_path / "w").mkdir()
    with start(folder, STUDY.model_copy(update={"exposure": "W"})) as other:
        for state, format, cause in (
            (other.state, "md", "different exposures"),
            (first.state, "r", "Two of these reviews are of “Y”"),
            (second.state, "xlsx", "takes one log"),
        ):
            with pytest.raises(InputError, match=cause):
                render(first.state, format, others=[state])


@pytest.mark.parametrize("name", CASES)
def test_a_section_has_none_of_confsel_s_own_words(tmp_path, name):
    CASES[name](tmp_path)
    text = render(load_state(tmp_path / "review.jsonl")[0], "md", appendix=False).decode()
    ours = ("Put in by", "Certified", "not proven minimal", "\\[model", "no reason given")
    assert [words for words in ours if words in text] == []
    assert ("ab / (a + b" in text) == ("| Bias factor |" in text)


def test_the_use_of_ai_says_what_was_sent_to_which_model(first):
    text = render(first.state, "md", appendix=False).decode().partition("## Use of AI")[2]
    assert "the names and labels of 9 codebook variables" in text
    assert "stand-in, reached through a server on the reviewer's computer" in text
    assert "confsel sent no participant's record" in text


def test_no_heading_is_narrower_than_its_longest_word():
    table = Table({"Why": 74, "Assessment window": 3}, [[cell("a " * 99), cell("day 0")]])
    assert table.widths[1] * 482 > measure("Assessment") * TABLE_POINTS / FONT_SIZE
    assert sum(table.widths) == pytest.approx(1)
