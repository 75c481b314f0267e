"""What holds for a whole table: from the command line, from rows above the header, or from the schedule."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from xlconfine.errors import XCError
from xlconfine.inputs.diagnostics import Topic, fault, refusal
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.labels import key, split_unit, without_brackets
from xlconfine.inputs.units import TONNE, Unit, find_unit, is_ton, moment_unit
from xlconfine.inputs.values import as_text, listed, quoted, read_value, visible
from xlconfine.quantity import FORCE, LENGTH, MOMENT, Quantity

CHOICES = ("compression", "axes", "units", "load_units")  # each is a field too, and has one value
LISTS = ("map", "ignore", "cases")


class LoadUnits(NamedTuple):
    force: Unit
    moment: Unit

    def of(self, quantity: Quantity | None) -> Unit | None:
        return self.force if quantity is FORCE else self.moment if quantity is MOMENT else None

    def __str__(self) -> str:
        return f"{self.force.label}, {self.moment.label}"


class Settings(NamedTuple):
    """What is stated for a whole table. None, or an empty tuple, is not stated."""

    compression: str | None = None
    axes: str | None = None
    units: str | None = None
    load_units: LoadUnits | None = None
    map: tuple[tuple[str, str], ...] = ()  # a heading of the table, and what it is
    ignore: tuple[str, ...] = ()  # headings to take as remarks
    cases: tuple[str, ...] = ()  # to be checked
    mark: str | None = None  # the decimal mark of numbers that are text

    def stating(self, name: str, cells: Iterable[Any]) -> "Settings":
        """These settings and one more, whose name is in `CHOICES` or `LISTS`. Raises if it contradicts another."""
        texts = [text for cell in cells if (text := as_text(cell).strip())]
        if name in LISTS:
            longer: Any = (*getattr(self, name), *map(_mapping if name == "map" else str, texts))
            return self._replace(**{name: longer})
        values = sorted({*(_read_choice(name, text) for text in texts), getattr(self, name)} - {None}, key=str)
        if len(values) > 1:
            text = f"{name} is given as {' and as '.join(map(str, values))}: one holds for the whole table"
            raise refusal(fault(Topic.BAD_SETTING, text))
        return self._replace(**{name: values[0]}) if values else self

    @property
    def for_any_table(self) -> "Settings":
        """The signs, axes and units of an export are not those of the loads that someone typed into the schedule."""
        return Settings(map=self.map, ignore=self.ignore, mark=self.mark)

    def ignores(self, heading: str) -> bool:
        return any(is_called(heading, name) for name in self.ignore)

    def mapped(self, heading: str) -> str | None:
        """What the user says that a heading is. The heading to the letter outranks a name that is like it."""
        alike = [pair for pair in self.map if is_called(heading, pair[0])]
        return max(alike, key=lambda pair: pair[0] == heading.strip())[1] if alike else None


UNSTATED = Settings()


def settings_from(mark: str | None = None, **stated: str | Sequence[str] | None) -> Settings:
    """The settings in options, each under its name in `CHOICES` or `LISTS`."""
    settings = Settings(mark=mark)
    for name, words in stated.items():
        settings = settings.stating(name, [words] if isinstance(words, str) else words or ())
    return settings


def choice_in(name: str, cell: Any) -> Any:
    """The value of one of `CHOICES` that a cell spells, or None."""
    try:
        return _read_choice(name, as_text(cell).strip())
    except XCError:
        return None


def _read_choice(name: str, text: str) -> Any:
    return _read_load_units(text) if name == "load_units" else read_value(FIELDS[name], text, None, "SI")


def is_called(heading: str, name: str) -> bool:
    """Whether a heading has that name, with or without its unit. Case counts in a single letter, as h."""
    forms = {heading.strip(), without_brackets(heading).strip(), split_unit(heading)[0]}
    return name.strip() in forms or key(name) in {key(form) for form in forms if len(form) > 1} - {""}


def need_headings(mappings: Iterable[tuple[str, str]], headings: Sequence[str]) -> None:
    """A `map` that names no heading is a slip, and would leave one read as it stands."""
    for name, _ in mappings:
        if not any(is_called(heading, name) for heading in headings):
            text = f"map names {quoted(name)}, which is not a heading: there are {listed(filter(None, headings), 30)}"
            raise refusal(fault(Topic.BAD_SETTING, text))


def _mapping(text: str) -> tuple[str, str]:
    heading, _, field = (part.strip() for part in visible(text).rpartition("="))
    if not heading or not field:
        raise refusal(fault(Topic.BAD_SETTING, f"map is {quoted(text)}: write the heading and its field, as Axil=N"))
    return heading, field


def _read_load_units(text: str) -> LoadUnits:
    """The units in 'tonf,m', 'kN, kN-mm' or 'kip-ft'. A force alone goes with metres, or a US one with feet."""
    for parts in (re.split(r"[,;/]", text), re.split(r"[,;/\s·*-]+", text.strip())):
        force, arm, *_ = [*map(find_unit, parts), None]
        force = TONNE if is_ton(parts[0]) and arm is not None and not arm.is_us else force
        if force is None or force.quantity is not FORCE or len(parts) > 2:
            continue
        if len(parts) == 1:
            arm = find_unit("ft" if force.is_us else "m")
        if arm is not None and arm.quantity in (LENGTH, MOMENT):
            return LoadUnits(force, arm if arm.quantity is MOMENT else moment_unit(force, arm))
    text = f"load_units is {quoted(text)}: give a force and a length, as kN,m or tonf,m or kip,ft"
    raise refusal(fault(Topic.BAD_SETTING, text))
