"""Requests anywhere within the bounds that a tool publishes."""

from hypothesis import strategies as st


def requests(tool, names, always=()):
    """`names` are the texts to try in any text field; the fields in `always` are never left out."""
    schema = tool.request.model_json_schema()["properties"]
    fields = {
        name: _values(field.get("anyOf", [field])[0], names) for name, field in schema.items()
    }
    required = {name: fields.pop(name) for name in always}
    few = (
        st.lists(st.sampled_from(list(fields)), unique=True, max_size=8) if fields else st.just([])
    )
    return few.flatmap(lambda some: st.fixed_dictionaries(required | {n: fields[n] for n in some}))


def _values(field, names):
    if "enum" in field:
        return st.sampled_from(field["enum"])
    if field["type"] == "number":
        low, high = field["minimum"], field["maximum"]
        usual = [n for n in (0.37, 1, 4, 10, 50, 200, 1000, 1400) if low <= n <= high]
        return st.sampled_from(usual) | st.floats(low, high)
    if field["type"] == "boolean":
        return st.booleans()
    return st.sampled_from(names) | st.text(min_size=1, max_size=20)
