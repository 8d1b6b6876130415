"""The thermal check: input power against PTc = PT · fT · fi."""

from dataclasses import dataclass

from tools.core.check import Check
from tools.core.drive import NM_RPM_PER_KW, Duty, read_drive
from tools.core.figure import Figure
from tools.core.note import label
from tools.core.report import Grid, Report
from tools.core.request import MinutesPerHour, Percent, Temperature
from tools.core.tool import tool
from tools.core.worksheet import Worksheet
from tools.families.bg.catalog import BG, below_table, given_or_reference

_LOAD_POWER = BG.source("Selection", 164)
_INPUT_POWER = BG.source("Selection", 212)
_CORRECTED = BG.source("Thermal power", 226)
_CONTINUOUS = 100
_MINUTES_IN_HOUR = 60
_SAFER_HOT_FACTOR = 0.4


class ThermalDuty(Duty):
    """The power that passes through the gearbox, and how well it can shed heat."""

    ambient_c: Temperature | None = None
    running_percent: Percent | None = None
    minutes_per_hour: MinutesPerHour | None = None


@dataclass(frozen=True)
class Climate:
    """fT and fi."""

    ambient: Figure
    intermittence: Figure

    def limit(self, size: str) -> Figure:
        corrected = BG.value("thermal_power", size=size) * self.ambient * self.intermittence
        return corrected.named("bevel_thermal_limit", "kW", "PTc", _CORRECTED)

    def check(self, size: str, power: Figure) -> Check:
        return Check.at_most("thermal_power", power, self.limit(size))


def read_climate(sheet: Worksheet) -> Climate:
    ambient = given_or_reference(sheet, "ambient_c", "rating_ambient")
    sheet.warnings += below_table("bevel_ambient_factor", "ambient_c", ambient)
    ambient_factor = BG.at_or_above("bevel_ambient_factor", "ambient_c", ambient)
    if doubt := ambient_factor.erratum:
        safer = BG.rule(_SAFER_HOT_FACTOR, "", "hot_factor", ambient_factor.name, "fT")
        ambient_factor = safer.model_copy(update={"erratum": doubt})
    share = _running_share(sheet)
    intermittence = BG.at_or_above("intermittence_factor", "running_percent", share)
    hours = getattr(sheet.request, "hours_per_day", None)
    period = BG.value("thermal_period")
    if share.number == _CONTINUOUS and (hours is None or hours > period.number):
        sheet.warnings.append(BG.note("long_running", period=period))
    return Climate(ambient_factor, intermittence)


def lowest_efficiency() -> Figure:
    return BG.value("efficiency", span_end="low")


def input_power(name: str, symbol: str, torque: Figure, output_speed: Figure) -> Figure:
    """P1 = M · n2 / (9550 · η), in kW, at the low end of the total efficiency."""
    power = torque * output_speed / (NM_RPM_PER_KW * lowest_efficiency())
    return power.named(name, "kW", symbol, _INPUT_POWER)


def load_power(torque: Figure, output_speed: Figure) -> Figure:
    """Pn = M2 · n2 / 9550, in kW."""
    return (torque * output_speed / NM_RPM_PER_KW).named(
        "bevel_load_power", "kW", "Pn", _LOAD_POWER
    )


@tool("calculate", "bg")
def bg_thermal(duty: ThermalDuty, sheet: Worksheet) -> Report:
    """The thermal power of a BG bevel gearbox, corrected for ambient and running time."""
    size = BG.size(duty.size) if duty.size else None
    power = _power_in_use(duty, sheet)
    climate = read_climate(sheet)
    sheet.warnings.append(BG.note("only_heat"))
    steps = (*([power] if power else []), climate.ambient, climate.intermittence)
    if size is None:
        return _every_size(climate, steps)
    limit = climate.limit(size)
    if power is None:
        return Report(headline=BG.note("thermal_is", size=size, limit=limit), steps=(*steps, limit))
    check = climate.check(size, power)
    headline = BG.note("thermal_within", size=size, limit=limit, power=power)
    if check.outcome == "failed":
        cool = [other for other in BG.sizes if climate.check(other, power).outcome == "passed"]
        instead = BG.note("thermal_instead", size=cool[0]) if cool else BG.note("thermal_none")
        headline = BG.note("thermal_beyond", size=size, limit=limit, power=power, instead=instead)
    verdict = check.outcome == "passed"
    return Report(headline=headline, verdict=verdict, checks=(check,), steps=(*steps, limit))


def _every_size(climate: Climate, steps: tuple[Figure, ...]) -> Report:
    limits = [climate.limit(size) for size in BG.sizes]
    grid = Grid(
        header=(label("size"), label("bevel_thermal_limit")),
        rows=tuple(zip(BG.sizes, limits, strict=True)),
    )
    headline = BG.note("thermal_all", least=limits[0], most=limits[-1])
    return Report(headline=headline, grids=(grid,), steps=steps)


def _running_share(sheet: Worksheet) -> Figure:
    if share := sheet.given("running_percent"):
        return share
    if minutes := sheet.given("minutes_per_hour"):
        return (minutes * _CONTINUOUS / _MINUTES_IN_HOUR).named("running_percent", "%")
    reference = BG.value("thermal_period").source
    return sheet.given_or("running_percent", _CONTINUOUS, "reference_condition", reference)


def _power_in_use(duty: ThermalDuty, sheet: Worksheet) -> Figure | None:
    """The input power from the load where that is known, else the motor's."""
    if power := sheet.given("output_power_kw", "P2"):
        return (power / lowest_efficiency()).named("bevel_running_power", "kW", "Pe")
    if duty.output_torque_nm is None:
        return sheet.given("motor_power_kw")
    if speed := sheet.given("output_speed_rpm", "n2"):
        return input_power("bevel_running_power", "Pe", sheet.needed("output_torque_nm"), speed)
    drive = read_drive(sheet)
    speed = drive.output_speed(drive.ratio)
    assert speed is not None
    return input_power("bevel_running_power", "Pe", drive.torque, speed)
