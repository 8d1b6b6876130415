"""The one list of tools, found in this package's modules."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from typing import Any

import tools
from tools.core.tool import Intent, Tool


@cache
def registry() -> Mapping[str, Tool[Any]]:
    modules = pkgutil.walk_packages(tools.__path__, f"{tools.__name__}.")
    found = {
        member.name: member
        for module in modules
        for member in vars(importlib.import_module(module.name)).values()
        if isinstance(member, Tool)
    }
    return dict(sorted(found.items()))


def tools_for(intent: Intent, family: str | None) -> list[Tool[Any]]:
    return [t for t in registry().values() if t.intent == intent and t.family == family]
