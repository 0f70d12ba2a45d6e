"""Shared by the tests. `designs` and `text_kernel` need no CAD kernel."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
