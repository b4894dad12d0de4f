from pathlib import Path

from pydantic import TypeAdapter

from confsel.agent.log.entries import Event

MANUAL = (Path(__file__).parents[2] / "docs" / "log.md").read_text("utf-8")


def test_the_manual_names_every_field_and_kind_that_a_log_can_hold():
    names = set()
    for record in TypeAdapter(Event).json_schema()["$defs"].values():
        fields = record.get("properties", {})
        names |= {*fields, fields.get("kind", {}).get("const", "kind")}
    assert {name for name in names if f"`{name}`" not in MANUAL} == set()
