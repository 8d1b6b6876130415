"""What can be said about a driven machine."""

from typing import Annotated, Literal

from pydantic import Field

from tools.core.request import Force, Inertia, Length, Mass, Percent, Ratio, Request, Speed

Machine = Literal[
    "belt_conveyor",
    "chain_conveyor",
    "hoist",
    "lead_screw",
    "ball_screw",
    "rack_and_pinion",
    "rotary_table",
]


class MachineRequest(Request):
    """`pulley_diameter_mm` is the drum's, sprocket's or pinion's pitch diameter."""

    machine: Machine | None = None
    moved_mass_kg: Mass | None = None
    thrust_n: Force | None = None
    linear_speed_m_s: Annotated[float, Field(ge=0.00001, le=100, description="m/s")] | None = None
    output_speed_rpm: Speed | None = None
    input_speed_rpm: Speed | None = None
    ratio: Ratio | None = None
    accel_time_s: Annotated[float, Field(ge=0.001, le=1e4, description="s")] | None = None
    pulley_diameter_mm: Length | None = None
    screw_lead_mm: Length | None = None
    rope_falls: Annotated[float, Field(ge=1, le=24)] | None = None
    table_diameter_mm: Length | None = None
    load_inertia_kgcm2: Inertia | None = None
    travel: Literal["level", "vertical"] | None = None
    incline_deg: Annotated[float, Field(ge=0, le=90, description="°")] | None = None
    incline_percent: Annotated[float, Field(ge=0, le=1000, description="%")] | None = None
    friction: Annotated[float, Field(ge=0, le=2)] | None = None
    machine_efficiency_percent: Percent | None = None
    efficiency_percent: Percent | None = None
    lifting: bool | None = None
