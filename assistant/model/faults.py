"""What can go wrong with a language model."""

from typing import Literal

Fault = Literal["timeout", "busy", "unavailable", "malformed", "endless"]


class ModelSetupError(ValueError):
    """The operator's settings name no model that could be used."""


class ModelFaultError(Exception):
    """Ends the model's part in a turn. The built-in planner's reply stands, with a notice."""

    def __init__(self, fault: Fault, cause: str = "") -> None:
        super().__init__(f"{fault}: {cause}" if cause else fault)
        self.fault = fault
