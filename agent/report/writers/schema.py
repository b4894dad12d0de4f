"""The JSON Schema of the json report. Run as a module, it prints the copy that docs/ publishes."""

import json

from ..content.records import Report


def report_schema() -> dict[str, object]:
    schema = Report.model_json_schema(mode="serialization")
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


if __name__ == "__main__":
    print(json.dumps(report_schema(), indent=2))
