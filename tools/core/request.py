"""The base of every tool's request, and the kinds of field that requests share.

A field is named after its slot, so a conversation's facts fill any tool's request.
"""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from corpus.source import Frozen

_OR_ZERO = AfterValidator(lambda amount: amount if amount >= 1e-9 else 0.0)

# The smallest amounts keep quotients finite; the largest are far beyond any catalog.
Torque = Annotated[float, Field(ge=0.001, le=1e7, description="Nm")]
Speed = Annotated[float, Field(ge=0.001, le=1e5, description="rpm")]
Power = Annotated[float, Field(ge=0.0001, le=1e5, description="kW")]
Force = Annotated[float, Field(ge=0, le=1e8, description="N"), _OR_ZERO]
Length = Annotated[float, Field(ge=0.01, le=1e6, description="mm")]
Mass = Annotated[float, Field(ge=0.001, le=1e7, description="kg")]
Inertia = Annotated[float, Field(ge=0.0001, le=1e10, description="kg·cm²")]
Seconds = Annotated[float, Field(ge=0, le=1e6, description="s"), _OR_ZERO]
Ratio = Annotated[float, Field(ge=0.01, le=1e5, description="Input speed over output speed")]
Factor = Annotated[float, Field(ge=0.1, le=20)]
Percent = Annotated[float, Field(ge=0.01, le=100, description="%")]
Temperature = Annotated[float, Field(ge=-273, le=2000, description="°C")]
HoursPerDay = Annotated[float, Field(ge=0.01, le=24, description="h/day")]
Hours = Annotated[float, Field(ge=1, le=1e7, description="h")]
PerHour = Annotated[float, Field(ge=0, le=1e6, description="1/h"), _OR_ZERO]
MinutesPerHour = Annotated[float, Field(ge=0.01, le=60, description="min/h")]
Arcminutes = Annotated[float, Field(ge=0, le=1e4, description="arcmin"), _OR_ZERO]
Name = Annotated[str, Field(min_length=1, max_length=60)]
Code = Annotated[str, Field(min_length=1, max_length=200)]
Load = Literal["uniform", "moderate", "heavy"]
LubricationTopic = Literal["quantity", "product", "interval"]


class Request(Frozen):
    """What a tool is asked. Fields are optional, so that the tool can ask for all it lacks."""


class CodeRequest(Request):
    """An order code to decode and validate."""

    code: Code
