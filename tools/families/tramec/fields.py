"""Request fields that several Tramec tools share."""

from typing import Annotated

from pydantic import Field

from tools.core.request import Request, Temperature

Altitude = Annotated[float, Field(ge=-5000, le=1e5, description="m")]
Duration = Annotated[float, Field(ge=0, le=1e5, description="h")]


class Site(Request):
    """Where the gearbox works. With `min_ambient_c`, `ambient_c` is the top of a range."""

    ambient_c: Temperature | None = None
    min_ambient_c: Temperature | None = None
    altitude_m: Altitude | None = None
