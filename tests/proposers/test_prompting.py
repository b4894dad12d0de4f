import json

import pytest
from pydantic import BaseModel

from confsel.agent.proposers.model import replies
from confsel.agent.proposers.model.prompting import _untitled

REPLIES = [each for each in vars(replies).values() if BaseModel in getattr(each, "__mro__", ())[1:]]


@pytest.mark.parametrize("reply", REPLIES, ids=lambda reply: reply.__name__)
def test_the_schema_in_a_prompt_lists_every_field_that_it_requires(reply):
    schema = _untitled(reply.model_json_schema())
    for shape in (schema, *schema.get("$defs", {}).values()):
        assert set(shape.get("required", ())) <= set(shape["properties"])
    assert '"title": "' not in json.dumps(schema)
