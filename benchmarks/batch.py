"""`gearwise batch` on 10 000 random duties that name no family, so each is tried on all."""

import csv
from pathlib import Path

from openpyxl import Workbook

from benchmarks.duties import duties
from benchmarks.processes import gearwise, new_home
from benchmarks.timing import timed


def measure() -> dict[str, float]:
    listed = list(duties(10_000))
    rows: list[list[str] | list[float]] = [list(listed[0]), *([*d.values()] for d in listed)]
    with new_home() as environment:
        folder = Path(environment["GEARWISE_HOME"])
        with (folder / "duties.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)
        book = Workbook(write_only=True)
        page = book.create_sheet()
        for row in rows:
            page.append(row)
        book.save(folder / "duties.xlsx")

        figures = {
            f"{kind}_s": timed(gearwise, environment, "batch", str(folder / f"duties.{kind}"))[1]
            for kind in ("csv", "xlsx")
        }
        with (folder / "duties-results.csv").open(encoding="utf-8-sig", newline="") as file:
            selected = sum(row["Result"] == "OK" for row in csv.DictReader(file))
    return figures | {"selected_percent": 100 * selected / len(listed)}
