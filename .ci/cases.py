"""Checks each row of the README in a folder of hard inputs, and each of formats/cases.json."""

import json
import re
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from functools import partial
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory

from confsel.agent.chat.unwrap import find_json
from confsel.agent.cli import main
from confsel.agent.log.file import read_log
from confsel.agent.study.load import load_study

Check = Callable[[Path], None]


class WrongResultError(Exception):
    pass


def expect(holds: object, found: object) -> None:
    if not holds:
        raise WrongResultError(str(found)[:600])


@dataclass(frozen=True)
class Run:
    code: object
    out: str
    err: str

    @property
    def json(self):
        expect(self.code == 0, self)
        return json.loads(self.out)

    @property
    def refused(self) -> bool:
        return self.code == 2


def confsel(*arguments: object) -> Run:
    sys.argv = ["confsel", *map(str, arguments), "--json"]
    code = None
    with redirect_stdout(StringIO()) as out, redirect_stderr(StringIO()) as err:
        try:
            main()
        except SystemExit as stop:
            code = stop.code
    return Run(code, out.getvalue(), err.getvalue())


def codebook(
    names: str, *, labels: dict[str, str] | None = None, never: str = "", may_refuse: bool = False
) -> Check:
    """Exactly `names`. `labels` gives a pattern for some; `never` is one for the whole output."""

    def check(file: Path) -> None:
        done = confsel("variables", file)
        expect(not (never and re.search(never, done.out + done.err)), done)
        if not (may_refuse and done.refused):
            read = {column["name"]: column["label"] for column in done.json}
            expect(list(read) == names.split(), read)
            expect(all(re.fullmatch(p, read[name]) for name, p in (labels or {}).items()), read)

    return check


def labelled(names: str, **patterns: str) -> Check:
    return codebook(names, labels=dict.fromkeys(names.split(), ".+") | patterns)


def mojibake(file: Path) -> None:
    for options in ((), ("--encoding", "utf-8"), ("--encoding", "windows-1252")):
        read = confsel("variables", file, *options).json
        expect(read[0]["label"] == "Âge à l’entrée", (options, read))


def bad_byte(file: Path) -> None:
    labelled("bite_h serum zone")(file)
    notes = confsel("variables", file).err
    expect("UTF-8" in notes and re.search(r"[Ll]ine 3\b", notes), notes)


def draft(file: Path, *options: object) -> Run:
    return confsel("draft", "--diagram", file, *options)


def draft_text(text: str) -> Run:
    with TemporaryDirectory() as folder:
        (file := Path(folder, "typed.dagitty")).write_text(text, "utf-8")
        return draft(file)


def adjusts_for_income(file: Path) -> None:
    expect((sets := draft(file).json["sets"]) == [["income"]], sets)


def has_no_set(file: Path) -> None:
    expect((result := draft(file).json)["status"] == "none_exists", result)


def two_diagrams(file: Path) -> None:
    done = draft(file)
    expect(re.search(r"(2|two|more than one|several) diagram", done.err), done)


def other_format(file: Path) -> None:
    done = draft(file, "--exposure", "statin", "--outcome", "stroke")
    expect("GML" in done.err if done.refused else done.json["sets"] == [["age"]], done)


def many_routes(file: Path) -> None:
    with TemporaryDirectory() as folder:
        done = draft(file, "--log", log := Path(folder, "draft.jsonl"))
        expect(done.code == 0, done)
        cards = [e.event.rows for e in read_log(log).entries if e.event.kind == "proposal"]
    routes = max(sum(each.row.kind == "route" for each in rows) for rows in cards)
    notes = [note for rows in cards for each in rows for note in each.notes]
    expect(0 < routes <= 20, f"{routes} mediator sets on one card")
    expect(any(re.search(r"\b(more|other|smallest)\b", note) for note in notes), set(notes))


def edge_is_a_variable() -> None:
    done = draft_text("dag { X [exposure] Y [outcome] edge [latent] edge -> X edge -> Y }")
    expect(done.json["status"] == "none_exists", done)


def look_alike_names() -> None:
    for one, other in (("a b", "a\N{NO-BREAK SPACE}b"), ("âge", "a\u0302ge")):
        done = draft_text(f'dag {{ X [exposure] Y [outcome] "{one}" -> X "{other}" -> Y }}')
        expect(done.json["sets"] == [[one]] or "alike" in done.err, done)


def tick_boxes(file: Path) -> None:
    text = load_study(file).study.description
    expect(re.search(r"(☒|☑|\[x\]) +hospital stays +(☐|\[ \]) +cancer registry", text), text)


def child_files(file: Path) -> None:
    notes = load_study(file).notes
    expect(any("child-methods.Rmd" in note for note in notes), notes)


def thinking(file: Path) -> None:
    text = file.read_text("utf-8")
    try:
        taken = find_json(text)
    except ValueError:
        taken = None
    expect(taken is None, taken)
    expect((answer := find_json(text + '{"causes": ["income"]}')) == {"causes": ["income"]}, answer)


def as_listed(case: dict, file: Path) -> None:
    """Runs a case of formats/cases.json, and checks all that it expects."""
    given = ("--diagram", file) if case["command"] == "draft" else (file,)
    done = confsel(case["command"], *given, *case.get("args", ()))

    def each(field: str) -> list:
        return [item[field] for item in done.json]

    def labels(names: dict) -> dict:
        return {item["name"]: item["label"] for item in done.json if item["name"] in names}

    results = {
        "names": lambda _: each("name"),
        "labels": labels,
        "never": lambda words: [word for word in words if word not in done.out + done.err],
        "count": lambda _: len(done.json),
        "titles": lambda _: each("title"),
        "years": lambda _: each("year"),
        "dois": lambda _: each("doi"),
        "sets": lambda _: done.json["sets"],
        "refusal_mentions": lambda word: word if done.refused and word in done.err else done,
    }
    for key, wanted in case["expect"].items():
        expect((found := results[key](wanted)) == wanted, (key, found))


FILES: dict[str, Check] = {
    "leak-stacked.csv": codebook("pid sex hiv", never="KX-0|female|positive|Northfield"),
    "leak-first-row.csv": codebook(
        "Patient Ward Problem", never="Example|Cardiology|heart failure|weight", may_refuse=True
    ),
    "codes-as-labels.md": labelled("Q12 Q14 Q20", Q14="Smoking now"),
    "short-codes.csv": labelled("c110 c245 e301 kb20"),
    "headings.csv": labelled("visit_start visit_kind dose_mg supply_days", dose_mg="Daily dose"),
    "wrong-header.xlsx": codebook("region jab wk cases", may_refuse=True),
    "footer.csv": labelled("clinic wait_d"),
    "total-row.csv": labelled("age sex bmi smoke ldl_0"),
    "value-codes.md": labelled("bmi0 hba1c0"),
    "na-label.csv": codebook("sleep_h age shift_work", labels={"sleep_h": "", "age": ""}),
    "mojibake.dta": mojibake,
    "subject-column.csv": labelled("sbp dbp cigs quit"),
    "heading-is-value.csv": codebook("study_id sex Hispanic creatinine", never="Male|Female"),
    "headerless.csv": labelled("centre lactate abx_h died30"),
    "listing.txt": labelled("parity smoke bweight gestwk", smoke="Smoked in pregnancy"),
    "bad-byte.csv": bad_byte,
    "dagify.R": adjusts_for_income,
    "observed-no.dagitty": has_no_set,
    "two-diagrams.R": two_diagrams,
    "preamble.txt": adjusts_for_income,
    "other-format.gml": other_format,
    "many-routes.dagitty": many_routes,
    "tickbox.docx": tick_boxes,
    "child.Rmd": child_files,
    "thinking.txt": thinking,
}
TYPED = (edge_is_a_variable, look_alike_names)


def faults(folder: Path) -> list[str]:
    first_cells = re.findall(r"^\| (`.*?) \|", (folder / "README.md").read_text("utf-8"), re.M)
    for name in sorted(set(re.findall("`(.*?)`", " ".join(first_cells))) - FILES.keys()):
        print(f"{name} is listed, and has no check here yet.")
    checks = [(name, check, [folder / name]) for name, check in FILES.items()]
    checks += [(check.__name__, check, []) for check in TYPED]
    for case in json.loads((folder / "formats/cases.json").read_text("utf-8")):
        checks.append((case["file"], partial(as_listed, case), [folder / "formats" / case["file"]]))
    found = []
    for name, check, arguments in checks:
        try:
            check(*arguments)
        except Exception as error:  # One case's crash must not hide the others' results.
            found.append(f"{name}: {type(error).__name__}: {error}")
    print(f"{len(checks) - len(found)} of {len(checks)} cases are right.")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or 0)
