"""One row of the rating tables, brought to the real input speed."""

from dataclasses import dataclass

from tools.core.figure import Figure
from tools.core.worksheet import Worksheet
from tools.families.vfw.units import VFW


@dataclass(frozen=True)
class Rating:
    """The catalog rates one input speed. At any other, neither torque nor power may grow."""

    size: str
    ratio: Figure
    input_speed: Figure

    @property
    def efficiency(self) -> Figure:
        return self._listed("efficiency")

    @property
    def torque(self) -> Figure:
        """Mn2."""
        return self._reduced_when_fast(self._listed("rated_torque"))

    @property
    def power(self) -> Figure:
        """Pn1."""
        listed, rated = self._listed("rated_power"), VFW.value("rated_input_speed")
        if self.input_speed.number >= rated.number:
            return listed
        reduced = listed * self.input_speed / _bare(rated)
        return reduced.named("rated_power", "kW", "Pn1′", listed.source)

    @property
    def peak_torque(self) -> Figure:
        share = VFW.value("worm_peak_share")
        return (self.torque * share / 100).named("peak_torque", "Nm", source=share.source)

    def radial_load(self, side: str) -> Figure:
        """Rn1 or Rn2, at mid-shaft."""
        return self._reduced_when_fast(self._listed("radial_load", side=side))

    def axial_load(self, side: str) -> Figure:
        """An = 0.2 · Rn, beside a radial load."""
        factor = VFW.value("worm_axial_factor", side=side)
        return (self.radial_load(side) * factor).named("axial_load", "N", "An", factor.source)

    def pure_axial_load(self, side: str) -> Figure:
        """An = 50 % of Rn, with no radial load at all."""
        share = VFW.value("worm_pure_axial_share")
        limit = self.radial_load(side) * share / 100
        return limit.named("worm_pure_axial_load", "N", "An", share.source)

    def _listed(self, name: str, **keys: str) -> Figure:
        return VFW.value(name, size=self.size, ratio=self.ratio.number, **keys)

    def _reduced_when_fast(self, listed: Figure) -> Figure:
        rated = VFW.value("rated_input_speed")
        if self.input_speed.number <= rated.number:
            return listed
        reduced = listed * _bare(rated) / self.input_speed
        return reduced.named(listed.name, listed.unit, f"{listed.symbol}′", listed.source)


def input_speed_or_rated(sheet: Worksheet) -> Figure:
    rated = VFW.value("rated_input_speed")
    return sheet.given_or(
        "input_speed_rpm", rated.number, "reference_condition", rated.source, "n1"
    )


def warn_off_rated_speed(speed: Figure, sheet: Worksheet) -> None:
    rated = VFW.value("rated_input_speed")
    if speed.number != rated.number:
        key = "slow_input" if speed.number < rated.number else "fast_input"
        sheet.warnings.append(VFW.note(key, rated=rated))


def _bare(rated_speed: Figure) -> Figure:
    """Without the symbol n1, which in a formula stands for the real speed."""
    return rated_speed.named(rated_speed.name, rated_speed.unit)
