"""How a page writes its figures."""

import math
from dataclasses import dataclass

from redtenbacher_wb.drawings.views import Angular, Linear, Radial, Size
from redtenbacher_wb.language import Translator
from redtenbacher_wb.rating.fits import LARGEST_FIT
from redtenbacher_wb.units import INCH

#: ISO 5455, and the usual ones for inches.
_SCALES = [digit * 10.0**power for power in range(3, -6, -1) for digit in (5, 2, 1)]
_INCH_SCALES = [*_SCALES[:8], 10.0, 8.0, *(2.0**power for power in range(2, -14, -1))]


@dataclass(frozen=True)
class Notation:
    """Without `has_fits` the part is printed or cut from sheet, and cannot hold them."""

    say: Translator
    inch: bool = False
    has_fits: bool = True

    @property
    def unit(self) -> str:
        return "in" if self.inch else "mm"

    @property
    def scales(self) -> list[float]:
        """From the largest."""
        return _INCH_SCALES if self.inch else _SCALES

    def length(self, value: float, *, fine: bool = False) -> str:
        """To 0.01 mm or 0.001 in. A `fine` one, and a small one, has a digit more."""
        digits = min(2 + self.inch + (fine or abs(value) < 2) + (abs(value) < 0.2), 4)
        return self._number(value / INCH if self.inch else value, digits, trim=not self.inch)

    def deviation(self, value: float) -> str:
        text = self._number(abs(value) / (INCH if self.inch else 1), 4, trim=not self.inch)
        return ("+" if value > 0 else "−") + text if value else "0"

    def angle(self, degrees: float) -> str:
        return self._number(degrees, 2) + "°"

    def plain(self, value: float) -> str:
        return self._number(value, 4)

    def scale(self, scale: float) -> str:
        return f"{self.plain(scale)}:1" if scale >= 1 else f"1:{self.plain(1 / scale)}"

    def fit_of(self, size: Size) -> str:
        if not isinstance(size, Linear) or not self.has_fits or size.value > LARGEST_FIT:
            return ""
        return size.fit

    def figure(self, size: Size) -> str:
        if isinstance(size, Angular):
            return self.angle(math.degrees(size.sweep))
        fit = self.fit_of(size)
        text = f"{self.length(size.value, fine=bool(fit))} {fit}".strip()
        if isinstance(size, Radial):
            return ("⌀" if size.is_diameter else "R") + text
        if size.plus and self.has_fits:
            text += f" {self.deviation(size.plus)}/0"
        return f"({size.sign}{text})" if size.is_auxiliary else size.sign + text

    def _number(self, value: float, digits: int, *, trim: bool = True) -> str:
        # A size that lies on a half rounds the same way, whatever noise it has.
        text = f"{round(value * (1 + 1e-9), digits) + 0.0:.{digits}f}"
        return self.say.numbers(text.rstrip("0").rstrip(".") if trim else text)
