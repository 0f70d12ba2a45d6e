"""Works out a sheet's formula from its text, as a reader with a calculator would."""

import math
import re

from redtenbacher_wb.rules.citation import Origin

NUMBER = r"(?:\d+(?:\.\d+)?(?:e[-+]\d+)?)"
OPERAND = rf"(?:{NUMBER}|\(−{NUMBER}\))"
SPELLINGS = [
    (rf"(sin|cos|tan|inv) ({OPERAND})°", r"\1(radians(\2))"),
    ("√½", "√0.5"),
    (rf"([√∛])({NUMBER})", r"\1(\2)"),
    (r"(\d)π", r"\1*π"),
    (r"\|(.*)\|", r"abs(\1)"),
    *zip(
        ("⁴√", "√", "∛", "²", "³", r"\^", "×", "−", "°"),
        ("root4", "sqrt", "cbrt", "**2", "**3", "**", "*", "-", ""),
        strict=True,
    ),
]
FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "radians", "sqrt", "cbrt", "e")},
    **{
        name: lambda x, name=name: math.degrees(getattr(math, name)(x))
        for name in ("asin", "acos", "atan")
    },
    "inv": lambda angle: math.tan(angle) - angle,
    "root4": lambda x: x**0.25,
    "π": math.pi,
}


def arithmetic(formula):
    """The part before the first comma, colon or semicolon that stands outside all brackets."""
    depth = 0
    for index, letter in enumerate(formula):
        depth += (letter == "(") - (letter == ")")
        if letter in ",:;" and not depth:
            return formula[:index]
    return formula


def worked_out(text):
    """None for words."""
    for pattern, spelling in SPELLINGS:
        text = re.sub(pattern, spelling, text)
    try:
        return eval(text, dict(FUNCTIONS))
    except (SyntaxError, NameError):
        return None


def wrong_formulas(part):
    """Each computed line whose formula is missing or gives another value. A default may have words."""
    wrong = {}
    for name, entry in part.sheet.entries.items():
        if entry.origin is Origin.GIVEN or isinstance(entry.value, bool | str):
            continue
        text, value = arithmetic(entry.formula), entry.value
        if equation := re.fullmatch("solves (.+) = (.+)", entry.formula):
            text, value = equation[1], float(equation[2])
        result = worked_out(text)
        # Each number is shown to six digits.
        noise = 2e-5 * max(map(float, re.findall(NUMBER, text)), default=0)
        allowed = 1 if "rounded" in entry.formula else 1e-4 * abs(value) + noise
        if (
            entry.origin in (Origin.DERIVED, Origin.PRINTED)
            if result is None
            else abs(result - value) > allowed
        ):
            wrong[name] = f"{entry.formula} gives {result}, not {entry.value}"
    return wrong
