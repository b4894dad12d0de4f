"""Sources in the browser."""

from threading import Event

from playwright.sync_api import expect

from tests.support.europe_pmc import EuropePmcStandIn, hit, library
from tests.support.sources import AGE, INCOME, JUDGED, PAPERS, model
from tests.web.driving import confirm_card, press
from tests.web.visitor import MODEL, Visitor, logged, words

CODEBOOK = "name,label\n" + "".join(f"{name},The {name}\n" for name in JUDGED)
FILES = [
    ("codebook", ("codebook.csv", CODEBOOK.encode())),
    ("sources", ("papers.ris", PAPERS.encode())),
    ("sources", ("note.txt", b"An invented note. Older age <b> mattered.")),
    ("sources", ("data.csv", b"1,2")),
    ("sources", ("more.txt", b"Another invented note. It says less.")),
]


def test_uploaded_sources_are_disclosed_quoted_as_text_and_exported(serve, tmp_path):
    visitor = Visitor(serve(model(INCOME), ahead=True))
    fields = {"reviewer": "Reviewer A", "exposure": "X", "outcome": "Y", **MODEL}
    plan = visitor.post(f"{visitor.url}start", files=FILES, **fields)
    assert "Read 4 sources." in words(plan)
    assert "Not read: data.csv" in words(plan)
    assert "Passages of the sources will go to stand-in" in words(plan)
    visitor.review = str(visitor.post(plan.url).url)
    result = visitor.finish()
    assert "income" in logged(tmp_path).result.sets[0]
    assert "/report/ris" in result.text
    assert "10.0000/invented.1" in visitor.get(f"{visitor.review}/report/ris").text
    card = visitor.act("evidence")
    assert AGE in words(card)
    assert "Older age &lt;b&gt; mattered." in card.text
    assert "<b>" not in card.text


def test_a_resumed_review_searches_only_once_the_queries_are_sent_off(serve, monkeypatch):
    with EuropePmcStandIn(library(hit())) as server:
        monkeypatch.setenv("CONFSEL_EUROPE_PMC_URL", server.url)
        visitor = Visitor(serve(model(), ahead=True))
        visitor.start(files=FILES[:1], **MODEL)
        visitor.finish()
        assert 'TITLE_ABS:"x"' in words(visitor.resume(europe_pmc="yes", **MODEL))
        assert not server.received
        visitor.act("add", kind="queries", query="reworded", wider="")
        visitor.finish()
    assert [sent["query"] for _, _, sent in server.received] == ["reworded"]


def test_a_reference_is_attached_without_sources_or_a_model(visitor):
    visitor.start()
    visitor.add_cause("age")
    assert "Attach references" in words(visitor.say_nothing())
    visitor.act("evidence")
    visitor.act("add", kind="reference", name="age", citation="Invented. 2001.", bearing="for")
    visitor.act("add", kind="done")
    assert "Attached by Reviewer A" in visitor.get(f"{visitor.review}/report/md").text


def test_a_quotation_has_no_form_but_can_be_dropped_and_kept_again(serve, tmp_path):
    visitor = Visitor(serve(model(), ahead=True))
    visitor.start(files=FILES[:2], **MODEL)
    visitor.finish()
    row = next(ruling.id for ruling in logged(tmp_path).rulings if ruling.row.kind == "quotation")
    assert "Edit and accept" not in visitor.get(f"{visitor.review}/rows/{row}").text
    visitor.act("reject", row=row, reason="It is about mice.")
    assert "Accept it" in visitor.get(f"{visitor.review}/rows/{row}").text
    visitor.act("confirm", row=row, amendment="It is about people.")
    assert logged(tmp_path).history.rulings[row].accepted


def test_no_variable_is_picked_for_a_reference_unasked(visitor):
    visitor.start()
    visitor.add_cause("age")
    visitor.add_cause("sex")
    visitor.say_nothing()
    assert "Variable Choose… age sex" in words(visitor.act("evidence"))


def test_the_page_goes_on_by_itself_when_the_sources_have_nothing(page, serve, monkeypatch):
    released = Event()
    with EuropePmcStandIn(lambda sent: released.wait(600) and library()(sent)) as server:
        monkeypatch.setenv("CONFSEL_EUROPE_PMC_URL", server.url)
        visitor = Visitor(serve(model(), ahead=True))
        visitor.start(files=FILES[:1], europe_pmc="yes", **MODEL)
        page.goto(visitor.review)
        press(page, "Send these queries")
        confirm_card(page)
        confirm_card(page)
        expect(page.locator(".question")).to_contain_text("Earlier studies")
        released.set()
        expect(page.locator(".ending")).to_contain_text("A sufficient set was found")
