"""What each figure should be, with the built-in planner on two cores."""

_AT_MOST = {
    "look_up_median_ms": 40,
    "sizing_median_ms": 40,
    "prose_median_ms": 300,
    "errors": 0,
    "turn_200_over_first": 2,
    "ask_s": 2.5,
    "help_s": 0.4,
    "with_both_models_gb": 1.5,
    "csv_s": 30,
    "xlsx_s": 30,
    "prose_100x_over_1x": 2,
}
_AT_LEAST = {"turns_per_s": 30, "times_faster": 500}


def line(name: str, value: float) -> str:
    """The figure, and how it stands to its target if it has one."""
    shown = f"  {name:<36}{value:>10.{0 if value >= 100 or value == int(value) else 2}f}"
    if name in _AT_MOST:
        return f"{shown}  {_outcome(value <= _AT_MOST[name])}: at most {_AT_MOST[name]}"
    if name in _AT_LEAST:
        return f"{shown}  {_outcome(value >= _AT_LEAST[name])}: at least {_AT_LEAST[name]}"
    return shown


def _outcome(is_met: bool) -> str:
    return "met" if is_met else "MISSED"
