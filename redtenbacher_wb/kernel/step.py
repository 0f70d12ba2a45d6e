"""STEP files, whole or not at all."""

from collections.abc import Sequence
from pathlib import Path

from redtenbacher_wb.files import replacing, require_whole_step
from redtenbacher_wb.kernel import Assembly, Component, current_kernel


def product(name: str, children: Sequence[Component | Assembly]) -> Component | Assembly:
    """An assembly of several, or the only one as it is."""
    return children[0] if len(children) == 1 else Assembly(name, children)


def export_step(product: Component | Assembly, path: Path) -> None:
    with replacing(path) as draft:
        current_kernel().write_step(product, draft)
        require_whole_step(draft)
