"""The selection across families, called from Python on 1000 random duties."""

from benchmarks.duties import duties
from benchmarks.timing import spread_ms, timed
from tools.across.selection import select_across


def measure() -> dict[str, float]:
    results = [timed(select_across.call, duty) for duty in duties(1000)]
    answered = sum(report.status == "answered" for report, _ in results)
    return {
        "answered_percent": 100 * answered / len(results),
        **spread_ms("selection", [seconds for _, seconds in results]),
    }
