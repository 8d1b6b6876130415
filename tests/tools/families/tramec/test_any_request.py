"""Random requests to the tools of both Tramec gearbox families."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.worded import run
from tools.registry import registry

TOOLS = [tool for tool in registry().values() if tool.family in ("tramec", "z")]
NAMES = {
    "application": ["crane", "belt_conveyor", "agitator", "kiln"],
    "brand": ["Shell", "Klüber", "Agip", "Fuchs"],
    "named_oil": ["Omala", "Meropa 320", "Synteso D150 EP", "SHC", "*"],
    "part": ["backstop", "cover"],
    "size": ["Z80B", "Z200C", "Z90A", "Z130B"],
}
USUAL = [1, 2, 8, 20, 45, 150, 320, 1400]


def values(name, schema):
    schema = schema.get("anyOf", [schema])[0]
    if "enum" in schema or schema["type"] == "string":
        return st.sampled_from(schema.get("enum") or NAMES[name])
    if schema["type"] == "boolean":
        return st.booleans()
    low, high = schema["minimum"], schema["maximum"]
    if "multipleOf" in schema:
        return st.integers(int(low), int(high))
    return st.sampled_from([n for n in USUAL if low <= n <= high]) | st.floats(low, high)


def requests(tool):
    fields = tool.request.model_json_schema()["properties"]
    every = {name: values(name, schema) for name, schema in fields.items()}
    # Half of the requests hold the duty, or few would get past the question for it.
    duty = {"load", "hours_per_day", "starts_per_hour", "holding_torque_nm", "ratio"} & set(every)
    rest = {name: every[name] for name in every if name not in duty}
    complete = st.fixed_dictionaries({name: every[name] for name in sorted(duty)}, optional=rest)
    return st.fixed_dictionaries({}, optional=every) | complete


@pytest.mark.parametrize("tool", TOOLS, ids=lambda tool: tool.name)
def test_any_request_within_bounds_is_worded_and_only_an_answer_names_a_size(tool):
    @given(requests(tool))
    def check(arguments):
        report = run(tool, **arguments)
        assert report.recommendation is None or (report.status, tool.family) == ("answered", "z")
        assert bool(report.missing) == (report.status == "needs_input")

    check()
