"""Prints pip constraints that hold each dependency at the lowest version that it is allowed."""

import re
import sys
import tomllib
from pathlib import Path

pyproject = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))
for requirement in pyproject["project"]["dependencies"]:
    match = re.match(r"([\w.-]+)[^;]*?>=\s*([\w.]+)", requirement)
    if not match:
        sys.exit(f"pyproject.toml: give '{requirement}' a lower bound, with >=.")
    print(f"{match[1]}=={match[2]}")
