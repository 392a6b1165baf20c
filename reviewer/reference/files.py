"""Where rules/, knowledge/ and reports/ are, in a wheel or in a checkout."""

from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

KNOWLEDGE = _ROOT / "knowledge"
REPORTS = _ROOT / "reports"
RULES = _ROOT / "rules"

YAML_LOADER = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader


def read_own(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER)


def read_knowledge(name: str) -> Any:
    """The content of one of our own YAML files in knowledge/."""
    return read_own(KNOWLEDGE / name)
