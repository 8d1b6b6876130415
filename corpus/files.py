"""Reading the corpus's data files."""

from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parent
COMMON = ROOT / "common"
FAMILIES = ROOT / "families"

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(path: Path) -> Any:
    """The file's content, or None where there is no such file."""
    return yaml.load(path.read_text("utf-8"), Loader=_Loader) if path.is_file() else None
