"""Every module here is a kind: `spur_gear.py` holds `SpurGear`, the kind "spur-gear"."""

import difflib
import importlib
import pkgutil
from functools import cache
from typing import TYPE_CHECKING

from redtenbacher_wb.errors import DesignError

if TYPE_CHECKING:
    from redtenbacher_wb.parts.part import MachinePart


def kind_names() -> list[str]:
    """Imports none of them."""
    return sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__))


def camel_case(name: str) -> str:
    """
    >>> camel_case("spur-gear"), camel_case("face_width")
    ('SpurGear', 'FaceWidth')
    """
    return "".join(word.capitalize() for word in name.replace("-", "_").split("_"))


@cache
def kind_class(kind: str) -> "type[MachinePart]":
    name = "-".join(kind.replace("_", " ").casefold().split())
    if name not in kind_names():
        nearest = difflib.get_close_matches(name, kind_names(), n=1, cutoff=0)[0]
        cause = f"{kind!r} is not one of {', '.join(kind_names())}"
        raise DesignError("kind", cause, f'The nearest is kind = "{nearest}"')
    module = importlib.import_module(f"{__name__}.{name.replace('-', '_')}")
    found: type[MachinePart] = getattr(module, camel_case(name))
    return found
