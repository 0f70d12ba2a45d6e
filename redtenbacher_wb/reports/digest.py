"""A sheet in the order in which it is read: verdict, warnings, main figures, inputs, and sections."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from redtenbacher_wb.language import Translator, translator
from redtenbacher_wb.reports.digits import rounded_value
from redtenbacher_wb.reports.labels import label, result_label, split_member, verdict_lines
from redtenbacher_wb.reports.lines import SheetStyle, entries
from redtenbacher_wb.reports.members import role_of
from redtenbacher_wb.rules.figure import Origin
from redtenbacher_wb.sizing import Family, MachinePart
from redtenbacher_wb.sizing.sheet import Entry

#: In their order on the sheet.
_NEVER_RATED = "rack", "clock-pair", "compound-gear", "cycloid-drive"
SECTIONS = (
    *(
        "Duty and forces",
        "Size and layout",
        "Tooth shape",
        "Measuring the teeth",
        "Belt and rim",
        "Pins and bosses",
    ),
    *("Shaft, bore and key", "Hub, web and arms", "Strength", "Making"),
)
#: A line goes to the first section whose pattern its name has, and else to the second.
_PATTERNS = (
    (
        "Making",
        r"^(process|print_on|practice|least_wall|bore_allowance|mass|density|material|accuracy_grade)$",
    ),
    (
        "Size and layout",
        r"^(rule|least|most)_.*(teeth|module|diameter|ratio)|^width_ratio|^load_arm|quotient",
    ),
    ("Tooth shape", r"(addendum|clearance|radius)_factor|pressure_angle(?<!pin_pressure_angle)$"),
    (
        "Belt and rim",
        r"^belt|tension|wrap|grip|^crown$|cord|groove|flange|^step_|^rim$|rim_material|run_angle"
        r"|^(profile|section|chain|idler|link_count|row_|roller_diam|plate_height|inner_width|side_play)"
        r"|datum|edge_distance|span_length|^run_lean|in_mesh|take_up|fitting_travel|^sag$|inside_offset",
    ),
    (
        "Strength",
        r"safety|stress|strength|modulus|factor|cycles|life$|rated_load|governed|largest_(torque|load)|_limit|_pressure$"
        r"|hardness|temperature|heat|viscosity|roughness|(?<!gap_)flank_radius|size_by|bearing_key|reduced|service|rating",
    ),
    (
        "Measuring the teeth",
        r"span|_(pins|rollers)$|measuring|chordal|half_tooth|pin_pressure|cutter_thickness|depthing|runner_diam",
    ),
    (
        "Duty and forces",
        r"direction|power|speed|torque|force|load$|^pull|efficiency|friction|sliding|self_locking",
    ),
    (
        "Shaft, bore and key",
        r"shaft_(diameter|length|key|material)|bore|key|across_|screw|nut_|cross_pin|recess|motor|^bearing|spacer|(seat|journal|cam)_diameter",
    ),
    (
        "Hub, web and arms",
        r"^(hub|web|arm|rim)_|^body|collar|fillet|curved_arms|depth_ratio|arm_depth",
    ),
    (
        "Pins and bosses",
        r"^plate_|pillar|carrier_(thickness|diameter)|pin_|^pins|pivot|boss|fork|cheek|journal|axle|shroud|joint",
    ),
    (
        "Tooth shape",
        r"tooth|dendum|backlash|shift|(tip|root|base|form|pitch)_|helix|hand|herringbone|stub|lead|contact_ratio"
        r"|overlap|thread|relief|crowning|cone|apex|toe_|heel|face_angle|back_|front_|throat|spiral|flank"
        r"|^(seat|gap|side|working|topping|straight)_(radius|angle|form|length)|oversize|least_play",
    ),
)
#: After a kind's own, as far as the sheet has them.
_MAIN = (
    "actual_ratio center_distance face_width pinion_tip_diameter wheel_tip_diameter tip_diameter diameter "
    "outside_diameter throw load pivot_load other_pin_diameter pin_length beam_length bore hub_diameter "
    "torque contact_ratio backlash pinion_bore wheel_bore driver_bore driven_bore tooth_thickness "
    "pressure_angle module teeth hub_length key_width arm_width link_length pin_diameter pivot_diameter"
)
_MAIN_COUNT = 10


class Standing(Enum):
    GOOD, OPEN, BAD = auto(), auto(), auto()


class Row(NamedTuple):
    """One dimension: its line for each member that has it, or under "" the whole part's."""

    name: str
    lines: Mapping[str, Entry]


class Section(NamedTuple):
    title: str
    #: The columns of values, with "" for the whole part's.
    members: Sequence[str]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Digest:
    """All words that it returns are in the reader's language."""

    part: MachinePart
    style: SheetStyle
    lines: Mapping[str, Entry]

    @classmethod
    def of(cls, part: MachinePart, style: SheetStyle) -> "Digest":
        return cls(part, style, entries(part, style))

    @property
    def say(self) -> Translator:
        return translator(self.style.language)

    def verdict(self) -> tuple[Standing, str]:
        standing, words = _verdict(self.part)
        return standing, self.say(words)

    def warnings(self) -> list[str]:
        return list(map(self.say, self.part.warnings))

    def main_figures(self) -> list[tuple[str, str]]:
        last = [
            *verdict_lines(self.lines),
            *(name for name in self.lines if split_member(name)[1] == "mass"),
        ]
        first, last = (
            [name for name in own if name in self.lines]
            for own in ((*self.part.headline, *_MAIN.split()), last)
        )
        first = [
            name
            for name in dict.fromkeys(first)
            if (self.lines[name].value != 0 or name in self.part.headline)
            and f"exact_{name}" not in first
        ]
        names = first[: max(_MAIN_COUNT - len(last), len(self.part.headline))] + last
        return [
            (result_label(name, self.say.word), self.value(name, self.lines[name]))
            for name in names
        ]

    def inputs(self) -> list[tuple[str, str]]:
        """By the names that they are given under."""
        return [
            (name, self.value(name, each))
            for name, each in self.lines.items()
            if each.origin is Origin.GIVEN
        ]

    def sections(self) -> Iterator[Section]:
        named = [(*split_member(name), entry) for name, entry in self.lines.items()]
        order = list(
            dict.fromkeys(["", *map(role_of, self.part.members), *(each[0] for each in named)])
        )
        rows: dict[str, dict[str, Entry]] = {name: {} for _, name, _ in named}
        for member, name, entry in sorted(named, key=lambda each: order.index(each[0])):
            rows[name][member] = entry
        grouped: dict[str, list[Row]] = {title: [] for title in SECTIONS}
        for name, own in rows.items():
            shared = {"": own.pop("")} if "" in own else {}
            # An input of the whole part is already among the inputs.
            shared = {} if shared and shared[""].origin is Origin.GIVEN else shared
            grouped[_section_of(name)] += [Row(name, each) for each in (shared, own) if each]
        for title, own_rows in grouped.items():
            members = [each for each in order if any(each in row.lines for row in own_rows)]
            if own_rows:
                own_rows.sort(key=lambda row: "" not in row.lines)
                yield Section(self.say.word(title), members, own_rows)

    def heads(self, section: Section) -> list[str]:
        whole = "Value" if list(section.members) == [""] else "Set"
        return [self.say.word(label(each) or whole) for each in section.members]

    def value(self, name: str, entry: Entry) -> str:
        text = rounded_value(name, entry, inch=self.style.inch)
        if isinstance(entry.value, bool | str) and self.style.language != "en":
            return (
                self.say.word(label({"true": "yes", "false": "no"}.get(text, text)))
                if name != "governed_by"
                else self.say(text)
            )
        return self.say.numbers(text)

    def origin(self, row: Row) -> str:
        return ", ".join(dict.fromkeys(self.say(each.origin) for each in row.lines.values()))

    def sources(self, row: Row) -> str:
        return "; ".join(
            dict.fromkeys(self.say(each.source) for each in row.lines.values() if each.source)
        )

    def how(self, row: Row, *, with_numbers: bool) -> list[str]:
        """A formula that the members share stands once, and then the numbers of each."""
        found: dict[tuple[str, str], list[str]] = {}
        for member, entry in row.lines.items():
            names, _, numbers = entry.working(inch=self.style.inch).partition(" = ")
            names = re.sub(rf"\b{member}_", "", names) if len(row.lines) > 1 else names
            own = found.setdefault((self._formula(names), self.say(entry.remark)), [])
            own += [f"= {self.say.numbers(numbers)}"] * bool(numbers and with_numbers)
        lines = []
        for (names, remark), worked in found.items():
            lines += (
                [names, *dict.fromkeys(worked), remark]
                if worked
                else [", ".join(filter(None, (names, remark)))]
            )
        return list(filter(None, lines))

    def _formula(self, text: str) -> str:
        if self.style.language == "en":
            return text

        def spoken(found: re.Match[str]) -> str:
            member, name = split_member(found[0])
            known = found[0] in self.lines or any(
                split_member(each)[1] == found[0] for each in self.lines
            )
            words = self.say.word(label(name)) + f" [{self.say.word(label(member))}]" * bool(member)
            return words if known else found[0]

        said = self.say("as {}").format(text[3:]) if text.startswith("as ") else text
        return self.say.numbers(re.sub(r"[a-z]\w+", spoken, said))


def _section_of(name: str) -> str:
    return next((title for title, pattern in _PATTERNS if re.search(pattern, name)), SECTIONS[1])


def _verdict(part: MachinePart) -> tuple[Standing, str]:
    sheet = part.sheet
    if sheet.faults:
        return Standing.BAD, f"Would not run: {'; '.join(sheet.faults)}."
    if weak := [name for name, share in sheet.margins.items() if share < 1]:
        return Standing.BAD, f"Too weak for its duty: see {', '.join(weak)}."
    if sheet.unrated:
        return Standing.OPEN, "Can be made. Its strength is rated only in part: see the warnings."
    if (
        "tooth_counts" in sheet.entries
        and sheet.margins
        and not any("stage" in each for each in sheet.margins)
    ):
        return Standing.OPEN, "Can be made. Its shafts hold their duty; its teeth are not rated."
    if sheet.margins and part.place[0] is not Family.BELTS:
        return Standing.GOOD, "Can be made, and holds its duty."
    if sheet.margins:
        return Standing.GOOD, "Can be made, and its shafts and keys hold their duty."
    if not part.is_solid:
        return Standing.GOOD, "Can be drawn."
    if part.kind in _NEVER_RATED:
        return Standing.OPEN, "Can be made. Its strength is not rated."
    return (
        Standing.OPEN,
        "Can be made. Its strength is not rated: that takes a material and a duty.",
    )
