import pytest

from confsel.agent.errors import InputError
from confsel.agent.study.files import Upload
from confsel.agent.study.text import decode, read_text

TEXT = "Größe – it’s 5 µg/m³\nnaïve café\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_usual_encodings_and_line_ends_give_the_same_text(tmp_path, encoding, line_end):
    path = tmp_path / "study.txt"
    path.write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(path) == TEXT


def test_only_a_guessed_encoding_is_noted():
    assert "Windows-1252" in decode(Upload("a.txt", TEXT.encode("cp1252"))).notes[0]
    assert decode(Upload("a.txt", TEXT.encode())).notes == ()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("возраст", "cp1251"),
        ("喫煙の有無", "shift-jis"),
        ("durée", "mac-roman"),
        ("durée", "cp850"),
        ("crème", "mac-roman"),
        ("喫煙", "iso-2022-jp"),
        ("ciała", "cp1250"),
    ],
)
def test_another_code_page_must_be_named(text, encoding):
    file = Upload("a.txt", text.encode(encoding))
    with pytest.raises(InputError, match=r"a\.txt.*--encoding"):
        decode(file)
    assert decode(file, encoding).content == text


def test_utf8_is_not_garbled_by_an_option_meant_for_another_file():
    assert decode(Upload("a.txt", TEXT.encode()), "cp1251").content == TEXT


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        (b"", None, "empty"),
        (b"id,age\nP001,71\x00\n", None, "control codes"),
        (bytes(range(64)), None, "not a text file"),
        ("café ".encode() + "café".encode("cp1252"), None, "--encoding"),
        (b"text", "klingon", "not a known encoding"),
        (b"text", "base64", "not a known encoding"),
    ],
)
def test_undecodable_files_are_refused(data, encoding, cause):
    with pytest.raises(InputError, match=cause):
        decode(Upload("a.txt", data), encoding)


@pytest.mark.parametrize("name", ["missing.txt", "."])
def test_a_path_that_is_no_file_is_an_input_error(tmp_path, name):
    with pytest.raises(InputError, match="cannot be read"):
        read_text(tmp_path / name)


@pytest.mark.parametrize("encoding", [None, "windows-1252"])
def test_a_byte_that_windows_leaves_undefined_is_marked(encoding):
    text, notes = decode(Upload("a.txt", b"Caf\xe9\nfed up\x9d"), encoding)
    assert text == "Café\nfed up\ufffd"
    assert "from line 2" in notes[-1]


@pytest.mark.parametrize("encoding", [None, "cp1252"])
def test_utf8_with_an_escape_is_still_utf8(encoding):
    text, notes = decode(Upload("a.txt", "\x1b[1mÂge\x1b[0m\n50\x1b59 ’".encode()), encoding)
    assert (text, notes) == (
        "Âge\n50 59 ’",
        ("Control codes in a.txt were left out, from line 2.",),
    )
