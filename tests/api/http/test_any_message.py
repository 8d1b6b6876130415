"""Schemathesis seldom writes a gearbox's words. These messages mix them with extreme values."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.api.questions import LOOK_UP, SIZING

numbers = st.sampled_from(
    ["NaN", "inf", "0", "-5", "1e308", "1e-320", "9" * 400, "1:0", "1/0", "٣"]
)
places = st.sampled_from(
    ["{} Nm", "{} lb-ft", "{} rpm in", "{} rpm out", "ratio {}", "{} kW", "{} °C", "{} h a day"]
)
pieces = st.one_of(
    st.builds(str.format, places, numbers | st.floats().map(str)),
    st.sampled_from(["AF100", "W 86", "UDL 005", "Z125B", "hoist", "AF100-000-S2", "x" * 1500]),
    st.text(max_size=8),
)


@settings(max_examples=60)
@given(st.sampled_from([LOOK_UP, SIZING, "which gearbox?"]), st.lists(pieces, max_size=4))
def test_extreme_values_get_a_reply_that_is_stored(server, opening, rest):
    reply = server.say(", ".join([opening, *rest]))
    stored = server.customer.get(f"/v1/conversations/{reply['conversation_id']}").json()
    assert stored["turns"][0]["reply"]["text"] == reply["text"] != ""
