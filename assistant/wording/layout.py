"""The order and shape of a report's parts in the text."""

from collections.abc import Iterable, Sequence

from assistant.reply import BlockKind
from assistant.wording.writer import Writer
from tools.core.catalog import key_part
from tools.core.check import Check
from tools.core.figure import Figure
from tools.core.note import Note, Part, label, note, quote
from tools.core.report import Grid, Missing, Report


def write_answer(writer: Writer, report: Report) -> None:
    """The answer itself: headline, details, tables and questions."""
    with writer.block("lead"):
        writer.sentence(report.headline)
    for grid in report.grids:
        write_grid(writer, grid, "grid")
    for detail in report.details:
        with writer.block("details"):
            writer.sentence(detail)
    write_list(writer, "question", None, [_options(m) for m in report.missing if m.options])


def write_support(writer: Writer, report: Report, understood: Sequence[Note] = ()) -> None:
    """What the answer rests on: checks, warnings, calculation, inputs and assumptions."""
    made = [check for check in report.checks if check.outcome != "not_checked"]
    if made:
        titles = tuple(note(f"column_{name}") for name in ("check", "demand", "limit", "result"))
        header = (*titles[:3], label("utilisation"), titles[3])
        write_grid(writer, Grid(header=header, rows=tuple(map(_check_row, made))), "checks")
    write_list(writer, "not_checked", "heading_not_checked", _not_checked(report.checks))
    _write_steps(writer, report.steps)
    if understood:
        with writer.block("understood"):
            writer.sentence(note("understood", inputs=tuple(understood)))
    write_list(writer, "assumptions", "heading_assumed", report.assumptions)
    write_list(writer, "warnings", "heading_warnings", _warnings(writer, report))


def write_list(writer: Writer, kind: BlockKind, heading: str | None, items: Sequence[Note]) -> None:
    if not items:
        return
    with writer.block(kind):
        if heading:
            writer.sentence(note(heading))
        for position, item in enumerate(items):
            writer.markup("\n- " if heading or position else "- ")
            writer.sentence(item)


def write_grid(writer: Writer, grid: Grid, kind: BlockKind) -> None:
    with writer.block(kind):
        _write_row(writer, grid.header)
        writer.markup("\n|" + "---|" * len(grid.header))
        for row in grid.rows:
            writer.markup("\n")
            _write_row(writer, row)


def _write_row(writer: Writer, cells: Iterable[Part | tuple[Part, ...] | None]) -> None:
    writer.markup("|")
    for cell in cells:
        writer.markup(" ")
        if cell is None:
            writer.markup("–")
        else:
            writer.sentence(cell)
        writer.markup(" |")


def _check_row(check: Check) -> tuple[Part | None, ...]:
    share = None
    if check.demand and check.limit and check.utilisation is not None:
        share = (check.demand / check.limit * 100).named("utilisation", "%")
    result = note(f"outcome_{check.outcome}")
    if check.remark:
        result = note("outcome_remark", outcome=result, remark=check.remark)
    return label(check.name), check.demand, check.limit, share, result


def _not_checked(checks: Sequence[Check]) -> list[Note]:
    skipped = [check for check in checks if check.outcome == "not_checked"]
    notes = [note("skipped", checks=label(c.name), why=c.remark) for c in skipped if c.remark]
    if without_value := tuple(label(check.name) for check in skipped if not check.remark):
        notes.append(note("skipped", checks=without_value, why=note("no_value_given")))
    return notes


def _write_steps(writer: Writer, steps: Sequence[Figure]) -> None:
    steps = [step for step in steps if step.origin != "user"]
    if not steps:
        return
    with writer.block("steps"):
        writer.sentence(note("heading_steps"))
        for step in steps:
            writer.markup("\n- ")
            writer.sentence(label(step.name))
            writer.markup(": ")
            _write_formula(writer, step)
            writer.figure(step)
            writer.marks()


def _write_formula(writer: Writer, step: Figure) -> None:
    """`Mt2 = M2 · fc = 38 Nm · 1.3 = `, leaving out what would say nothing."""
    if step.symbol:
        writer.name(step.symbol)
        writer.markup(" = ")
    operands = [term for term in step.terms if isinstance(term, Figure)]
    spellings = (True, False) if all(t.symbol or not t.name for t in operands) else (False,)
    for in_symbols in spellings if operands else ():
        if in_symbols and not any(term.symbol for term in operands):
            continue
        for term in step.terms:
            if isinstance(term, str):
                writer.markup(term)
            elif in_symbols and term.symbol:
                writer.name(term.symbol)
            else:
                writer.figure(term, cite=False)
        writer.markup(" = ")


def _warnings(writer: Writer, report: Report) -> list[Note]:
    """The report's own, then every misprint behind a figure that was shown."""
    warnings: list[Note] = []
    for warning in (*report.warnings, *map(quote, writer.errata)):
        if warning not in warnings and warning.key not in writer.quoted:
            warnings.append(warning)
    return warnings


def _options(missing: Missing) -> Note:
    options = tuple(key_part(missing.slot, option, None) for option in missing.options)
    return note("options", slot=label(missing.slot), options=options)
