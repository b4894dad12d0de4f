import re
from contextlib import ExitStack

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from confsel.agent.proposers.choice import Preset
from confsel.agent.report.formats import FORMATS
from confsel.agent.web import model_servers
from tests.study.builders import word, workbook
from tests.support.stand_in import StandIn, error
from tests.web.driving import button, model_of, press
from tests.web.visitor import logged, words

KEY = "sk-typed-0123456789"
AMBIENT = "sk-ambient-0123456789"


@pytest.fixture(autouse=True)
def servers(monkeypatch):
    """The only preset, a server to type in, and the environment's. All are on loopback."""
    with ExitStack() as stack:
        preset, typed, ambient = (
            stack.enter_context(StandIn(model_of(), models=["small", "<b>large"])) for _ in range(3)
        )
        monkeypatch.setattr(model_servers, "PRESETS", [Preset("Usual", preset.url, needs_key=True)])
        monkeypatch.setenv("OPENAI_BASE_URL", ambient.url)
        monkeypatch.setenv("OPENAI_API_KEY", AMBIENT)
        monkeypatch.setenv("OPENAI_CUSTOM_HEADERS", f"X-Team: {AMBIENT}")
        yield preset, typed, ambient


def heard(server):
    """Every key that reached the server, in any header."""
    headers = [*server.headers, *(headers for _, headers in server.listings)]
    return set(re.findall(r"sk-[\w-]+", " ".join(map(str, headers))))


def connect(visitor, **fields):
    return visitor.post(f"{visitor.url}connection", **fields)


def start_on(visitor, **fields):
    visitor.start(proposer="server", server="small", **fields)
    return visitor.card()


def test_a_typed_key_is_kept_for_its_own_address_alone(visitor, servers):
    preset, typed, ambient = servers
    tested = connect(visitor, service="other", address=typed.url, key=KEY)
    assert "lists 2 models" in words(tested)
    assert "<b>large" not in tested.text
    start_on(visitor, service="other", address=f"{typed.url}/")
    assert typed.headers[0]["authorization"] == f"Bearer {KEY}"

    connect(visitor, service="other", address=f"{typed.url}/elsewhere")
    assert "authorization" not in typed.listings[-1][1]
    assert "Usual needs a key" in words(connect(visitor, service="Usual", address=typed.url))
    connect(visitor, service="", key=KEY)
    assert (heard(preset), heard(typed), heard(ambient)) == (set(), {KEY}, {AMBIENT})


def test_the_environment_s_key_goes_only_to_the_server_that_is_chosen_as_such(visitor, servers):
    preset, typed, ambient = servers
    start_on(visitor, service="Usual", key=KEY)
    start_on(visitor, service="other", address=typed.url)
    start_on(visitor, service="other", address=ambient.url)
    assert typed.requests
    assert ambient.requests
    assert (heard(preset), heard(typed), heard(ambient)) == ({KEY}, set(), set())
    start_on(visitor, address=typed.url)
    assert (heard(typed), heard(ambient)) == (set(), {AMBIENT})


def test_a_key_is_shown_nowhere_even_if_the_server_echoes_it(
    visitor, servers, tmp_path, capfd, caplog
):
    _, typed, _ = servers
    typed.models = error(401, f"Incorrect API key: {KEY}")
    typed.respond = lambda body: typed.models
    fields = {"service": "other", "address": f"{typed.url}?token={KEY}-2", "key": KEY}
    pages = [
        connect(visitor, **fields),
        connect(visitor, **fields | {"key": f"{KEY}é"}),
        connect(visitor, **fields | {"address": KEY}),
        visitor.post(
            f"{visitor.url}start", text="X?", reviewer="A", proposer="server", server="m", **fields
        ),
        start_on(visitor, **fields),
        visitor.post(f"{visitor.review}/close"),
        visitor.get(visitor.url),
    ]
    assert "HTTP 401" in pages[0].text
    assert "key kept" not in pages[-1].text
    assert typed.requests
    shown = [f"{page.url} {page.text}" for page in pages]
    written = [path.read_text() for path in tmp_path.iterdir()]
    assert KEY not in "".join([*shown, *written, *capfd.readouterr(), caplog.text])


@pytest.mark.parametrize(
    ("fields", "message"),
    [({"service": "none"}, "Choose the service"), ({"service": "other"}, "not a web address")],
)
def test_a_server_that_is_not_named_is_not_guessed(visitor, servers, fields, message):
    assert message in words(connect(visitor, **fields))
    assert not any(server.listings for server in servers)


def test_the_cost_of_a_large_screen_is_stated_before_anything_is_sent(visitor, servers):
    codebook = "name,label\n" + "".join(f"v{n},Measure number {n}\n" for n in range(300))
    files = {"codebook": ("a.csv", codebook.encode())}
    fields = {"text": "X?", "reviewer": "A", "proposer": "server", "server": "small"}
    plan = visitor.post(f"{visitor.url}start", files, **fields)
    assert re.search(r"takes about \d+ calls and [\d,]+ tokens", words(plan))
    assert not any(server.requests for server in servers)


def test_uploaded_files_are_named_in_the_log_without_their_folders(visitor, tmp_path):
    files = {
        "description": ("private/My protocol.docx", word("Does X change Y?").data),
        "codebook": ("vars.csv", b"name,label\nage,Age\nsex,Sex\n"),
    }
    visitor.start(files=files)
    assert logged(tmp_path).entries[0].event.files == ("My protocol.docx", "vars.csv")


def test_each_format_is_offered_and_so_is_the_protocol_section_alone(visitor):
    visitor.embark(f"{visitor.url}demo")
    offered = set(re.findall(r'/report/(.*?)"', visitor.post(f"{visitor.review}/close").text))
    assert offered == {
        *FORMATS.keys() - {"ris"},
        "docx?appendix=0",
        "html?appendix=0",
        "md?appendix=0",
    }
    for figure in ("svg", "png"):
        sent = visitor.get(f"{visitor.review}/report/{figure}")
        assert sent.headers["content-type"] == FORMATS[figure].media_type
    whole, section = (visitor.get(f"{visitor.review}/report/md{q}") for q in ("", "?appendix=0"))
    assert 0 < len(section.text) < len(whole.text)
    assert "demo-section.md" in section.headers["content-disposition"]
    assert "appendix is 0" in words(visitor.get(f"{visitor.review}/report/md?appendix=x"))


@pytest.fixture
def log(visitor, tmp_path):
    """The bytes of a sound log, which the folder no longer has."""
    visitor.start()
    visitor.add_cause("age")
    visitor.post(f"{visitor.review}/close")
    [path] = tmp_path.glob("*.jsonl")
    data = path.read_bytes()
    path.unlink()
    return data


def upload(visitor, data, name="ours.confsel.jsonl"):
    return visitor.post(f"{visitor.url}logs", {"log": (name, data)})


def test_an_uploaded_log_is_kept_once_and_replaces_no_file(visitor, log, tmp_path):
    (tmp_path / "ours.confsel.jsonl").write_bytes(b"mine")
    for name in ("../ours.confsel.jsonl", "again.jsonl"):
        assert upload(visitor, log, name).url.path.endswith("/ours-2.confsel.jsonl/resume")
    kept = {path.name: path.read_bytes() for path in tmp_path.glob("*.jsonl")}
    assert kept == {"ours.confsel.jsonl": b"mine", "ours-2.confsel.jsonl": log}


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda log: log.replace(b'"age"', b'"sex"'), "does not match its hash"),
        (lambda log: re.sub(rb'"format": ?\d+', b'"format":99', log), "Upgrade confsel"),
        (lambda log: word("A protocol").data, "line 1 is not a log entry"),
        (lambda log: b"", "it is empty"),
    ],
)
def test_a_log_that_would_not_open_is_not_kept(visitor, log, tmp_path, spoil, message):
    said = words(upload(visitor, spoil(log)))
    assert "Cannot open ours.confsel.jsonl" in said
    assert message in said
    assert not list(tmp_path.glob("*.jsonl"))


@pytest.mark.parametrize(
    ("cut", "is_kept"),
    [
        (lambda log: log[:-50], True),
        (lambda log: log[:-50] + b"\n", False),
        (lambda log: log[:50], False),
    ],
)
def test_a_log_that_is_cut_off_is_called_incomplete(visitor, log, tmp_path, cut, is_kept):
    page = upload(visitor, cut(log))
    assert "file is incomplete" in words(page)
    assert len(list(tmp_path.glob("*.jsonl"))) == is_kept
    if is_kept:
        assert "Incomplete file" in words(visitor.get(visitor.url))
        assert "later answers may be missing" in words(visitor.embark(page.url))


def test_no_page_links_to_a_log_that_cannot_open(visitor, log, tmp_path):
    (tmp_path / "x-y.confsel.jsonl").write_bytes(log.replace(b'"age"', b'"sex"'))
    pages = [
        visitor.get(visitor.url),
        visitor.get(f"{visitor.url}reviews/x-y.confsel.jsonl"),
        visitor.post(f"{visitor.url}start", exposure="X", outcome="Y", reviewer="A"),
    ]
    assert all("does not match its hash" in page.text for page in pages)
    pages.append(visitor.get(f"{visitor.url}reviews/gone.jsonl"))
    assert not any("/reviews/" in page.text for page in pages)


def test_a_log_that_another_tab_has_opened_is_linked_to(visitor):
    review = visitor.start().url
    visitor.post(f"{review}/close")
    waiting = visitor.post(f"{review}/resume", reviewer="B", proposer="paste", paste="A chat").url
    visitor.embark(f"{review}/resume")
    for url in (f"{review}/resume", waiting):
        refused = visitor.post(url, reviewer="B")
        assert (refused.status_code, f'href="{review.path}"' in refused.text) == (409, True)
        assert visitor.get(url).url == review  # Where the script's link leads.


def fill_in(page, url):
    page.goto(url)
    rows = [["name", "label"], ["age", "Age"], ["sex", "Sex"]]
    for label, file in (
        ("Protocol Word", word("Does X change Y?")),
        ("Codebook", workbook(a=rows)),
    ):
        payload = {"name": file.name, "mimeType": "application/zip", "buffer": file.data}
        page.get_by_label(label).set_input_files(payload)
    expect(page.locator("[name=service]")).to_be_hidden()
    page.get_by_label("A model on a server").check()
    page.locator("[name=service]").select_option("Usual")
    page.locator("[name=key]").fill(KEY)


def test_a_model_is_picked_from_the_server_s_list_on_starting_and_resuming(page, serve, servers):
    preset, _, _ = servers
    fill_in(page, serve())
    button(page, "Test and list models").click()
    page.get_by_label("Its models").select_option("small")
    assert not Axe().run(page).violations_count
    press(page, "Continue")
    expect(page.get_by_text(f"to small at {preset.url}")).to_be_visible()
    press(page, "Begin as Reviewer A")

    press(page, "Close review")
    button(page, "Test and list models").click()
    expect(page.get_by_label("Its models")).to_have_value("small")
    assert preset.listings[-1][1]["authorization"] == f"Bearer {KEY}"

    page.locator("[name=key]").fill(KEY)
    page.locator("[name=service]").select_option("other")
    expect(page.locator("[name=key]")).to_have_value("")


def test_starting_needs_no_scripts(page_without_scripts, serve, servers):
    page = page_without_scripts
    fill_in(page, serve())
    with page.context.expect_page() as tab:
        button(page, "Test and list models").click()
    expect(tab.value.get_by_text("small")).to_be_visible()
    page.get_by_label("Model on the server").fill("small")
    page.get_by_label("Model on the server").press("Enter")
    expect(page.get_by_text(f"to small at {servers[0].url}")).to_contain_text("2 codebook")


def test_starting_again_names_the_earlier_log_and_what_differs(visitor):
    def ask(text):
        form = {"reviewer": "Reviewer A", "exposure": "X", "outcome": "Y", "text": text}
        return words(visitor.post(f"{visitor.url}start", **form))

    assert "starts again" not in ask("A cohort of adlts.")
    visitor.start(text="A cohort of adlts.")
    assert "x-y.confsel.jsonl is of this very study" in ask("A cohort of adlts.")
    assert "The earlier log x-y.confsel.jsonl differs" in ask("A cohort of adults.")
