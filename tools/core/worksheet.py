"""A request's numbers as figures, and a record of what a procedure read and assumed."""

from collections.abc import Mapping

from corpus.catalog import slots
from corpus.source import Source
from tools.core.figure import Figure, assumed
from tools.core.note import Note, choice, label, note
from tools.core.report import Missing, Report, ask_for
from tools.core.request import Request


class Worksheet:
    """Procedures read numbers only here, so that one left unread is reported as unused.

    `origins` holds the figures behind fields that the user did not give as they stand: a converted
    unit, or a torque worked out from the machine.
    """

    def __init__(self, request: Request, origins: Mapping[str, Figure] | None = None) -> None:
        self.request = request
        self.origins = origins or {}
        self.assumptions: list[Note] = []
        self.warnings: list[Note] = []
        self._read: set[str] = set()

    def given(self, slot: str, symbol: str = "") -> Figure | None:
        """The user's number, under the catalog's symbol for it."""
        value = getattr(self.request, slot)
        if value is None:
            return None
        self._read.add(slot)
        if origin := self.origins.get(slot):
            return origin.model_copy(update={"symbol": symbol or origin.symbol})
        unit = slots()[slot].unit or ""
        return Figure(value=value, unit=unit, origin="user", name=slot, symbol=symbol)

    def needed(self, slot: str, symbol: str = "") -> Figure:
        """The user's number. Call `require` first, to ask for several at once."""
        if figure := self.given(slot, symbol):
            return figure
        raise ask_for(Missing(slot=slot))

    def given_or(
        self, slot: str, default: float, reason: str, source: Source | None = None, symbol: str = ""
    ) -> Figure:
        """The user's number, or a default that the reply lists with the note `reason`."""
        if figure := self.given(slot, symbol):
            return figure
        figure = assumed(default, slots()[slot].unit or "", reason, slot, symbol)
        self._assume(slot, figure, note(reason, source))
        return figure

    def chosen_or(self, slot: str, default: str, reason: str, source: Source | None = None) -> str:
        """The user's choice, or a default that the reply lists with the note `reason`."""
        chosen: str | None = getattr(self.request, slot)
        if chosen is None:
            self._assume(slot, choice(slot, default), note(reason, source))
        return chosen or default

    def lacking(self, *wanted: str | Missing) -> list[Missing]:
        entries = (Missing(slot=entry) if isinstance(entry, str) else entry for entry in wanted)
        return [entry for entry in entries if getattr(self.request, entry.slot) is None]

    def require(self, *wanted: str | Missing) -> None:
        """Ask in one question for those of these slots that are empty."""
        if missing := self.lacking(*wanted):
            raise ask_for(*missing)

    def finish(self, report: Report) -> Report:
        """The report, with what was assumed, warned of and left unread on the way."""
        if report.status in ("needs_input", "invalid"):
            return report
        numbers = [name for name, value in vars(self.request).items() if isinstance(value, float)]
        unused = [name for name in numbers if name not in self._read]
        return report.model_copy(
            update={
                "assumptions": (*self.assumptions, *report.assumptions),
                "warnings": (*report.warnings, *self.warnings),
                "unused": (*report.unused, *unused) if report.status == "answered" else (),
            }
        )

    def _assume(self, slot: str, value: Figure | Note, reason: Note) -> None:
        entry = note("assumed", slot=label(slot), value=value, reason=reason)
        if entry not in self.assumptions:
            self.assumptions.append(entry)
