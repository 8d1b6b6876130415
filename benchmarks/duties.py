"""Random duties, seeded, spread over the range that the catalogs serve."""

import random
from collections.abc import Iterator

_RATIOS = (1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 40, 50, 60, 80, 100)


def duties(count: int) -> Iterator[dict[str, float]]:
    """Each has a torque of its own, from 10 to 1000 Nm, so that few results can be reused."""
    chance = random.Random(0)
    for _ in range(count):
        yield {
            "output_torque_nm": round(10 ** chance.uniform(1, 3), 2),
            "ratio": chance.choice(_RATIOS),
            "input_speed_rpm": chance.choice((900, 1400, 1400, 2800)),
            "service_factor": chance.choice((1, 1.2, 1.4, 1.6)),
        }
