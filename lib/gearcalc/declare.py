"""What a calculator is made of: its inputs, its pages of outputs and one function."""

from math import radians

from gearcalc.numbers import MM_PER_INCH, count_to_mm, parse, parse_angle, parse_decimal, split_unit, to_count

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from gearcalc.inspection.verdict import Check

    Values = dict[str, Any]
    Texts = dict[str, str]
    Output = tuple[str, str, int]  # name, unit, digits

# Units that mean more than their label. Any other unit is just shown.
MM = "mm"  # a length, shown in inches on request
SIZE = "size"  # a length that is compared with limits; a calculator gets it as a count
MODULE = "module"  # in mm, whatever the user's unit
DEG = "°"  # a calculator gets radians and gives degrees
WHOLE = "whole"
WORD = "word"
STRESS = "N/mm²"

NEEDED = "?"  # the default of an input that must be given


class InputError(ValueError):
    """The input `name` is wrong. `reason` is a code, and `details` are the figures that its text quotes."""

    def __init__(self, name: str, reason: str, *details: "Any") -> None:
        super().__init__(name, reason, *details)
        self.name = name
        self.reason = reason
        self.details = details


class Field:
    """An input. With a default of None the calculator proposes a value or does without.

    Inputs of one `group` stand for each other, like a module and a diametral pitch. A group bears its first's name.
    """

    name: str
    # Set on an instance only where they differ: a rating has sixty inputs, and the heap is small.
    unit = WORD
    default: str | None = None
    more = True
    group = ""

    def refusal(self) -> InputError:
        """Says what would be accepted."""
        raise NotImplementedError

    def read(self, text: str, inch: bool) -> "Any":
        raise NotImplementedError


class Number(Field):
    def __init__(
        self,
        name: str,
        unit: str,
        low: float,
        high: float,
        default: str | None = None,
        main: bool = False,
        group: str = "",
    ) -> None:
        self.name = name
        self.unit = unit
        self.low = low
        self.high = high
        if default:
            self.default = default
        if main or default == NEEDED:
            self.more = False
        if group:
            self.group = group

    def refusal(self) -> InputError:
        reason = "whole" if self.unit == WHOLE else "number"
        return InputError(self.name, reason, (self.low, self.unit), (self.high, self.unit))

    def read(self, text: str, inch: bool) -> float:
        unit = self.unit
        count = 0
        try:
            if unit == DEG:
                value = parse_angle(text)
            elif unit == SIZE:
                text, typed_in_inch = split_unit(text)
                n, places = parse_decimal(text)
                count = to_count(n, places, typed_in_inch, inch)
                value = count_to_mm(count, inch)
            elif unit == MM:
                text, typed_in_inch = split_unit(text)
                value = parse(text) * (MM_PER_INCH if typed_in_inch else 1)
            else:
                value = parse(text)
        except ValueError:
            raise self.refusal()
        # The slack lets a bound itself through, however a single float rounds it.
        slack = abs(value) * 3e-7
        if not self.low - slack <= value <= self.high + slack or (unit == WHOLE and value % 1):
            raise self.refusal()
        if unit == DEG:
            return radians(value)
        return count if unit == SIZE else int(value) if unit == WHOLE else value


class Choice(Field):
    """An input that is one of `options`. With `seconds`, an option is followed by one of its own: c, then 25."""

    def __init__(
        self,
        name: str,
        options: tuple[str, ...],
        default: str | None = None,
        main: bool = False,
        seconds: "Callable[[str], tuple[str, ...]] | None" = None,
    ) -> None:
        self.name = name
        self.options = options
        self.default = default
        self.more = not (main or default == NEEDED)
        self.seconds = seconds

    def refusal(self) -> InputError:
        if not self.seconds:
            return InputError(self.name, "choice", ", ".join(self.options))
        example = self.join(self.options[4], self.seconds(self.options[4])[4])
        return InputError(self.name, "two_parts", ", ".join(self.options), example)

    @staticmethod
    def join(first: str, second: str) -> str:
        return first + second if not second or second.isdigit() else first + "-" + second

    def split(self, text: str) -> tuple[str, str]:
        """The two parts as declared, from any letter case and either order."""
        text = text.replace(" ", "").replace("-", "").lower()
        for first in self.options:
            lower = first.lower()
            if lower in text:
                for second in self.seconds(first) if self.seconds else ("",):
                    if text in (lower + second.lower(), second.lower() + lower):
                        return first, second
        raise self.refusal()

    def read(self, text: str, inch: bool) -> "Any":
        parts = self.split(text)
        return parts if self.seconds else parts[0]


class Flag(Choice):
    """An input that is 0 or 1."""

    def __init__(self, name: str, default: str = "0", main: bool = False) -> None:
        super().__init__(name, ("0", "1"), default, main)

    def read(self, text: str, inch: bool) -> bool:
        return self.split(text)[0] == "1"


class Carry:
    """A way on to the calculator `target`. `make` turns texts and results into its texts, or None if it cannot.

    An `early` one needs no results, so it is offered when the calculation is refused too.
    """

    def __init__(
        self, label: str, target: str, make: "Callable[[Texts, Values], Texts | None]", early: bool = False
    ) -> None:
        self.early = early
        self.label = label
        self.target = target
        self.make = make


class Page:
    """A few outputs that belong together. `then` labels the carry that this page offers instead of the first."""

    def __init__(self, title: str, outputs: "tuple[Output, ...]", then: str = "") -> None:
        self.title = title
        self.outputs = outputs
        self.then = then


def out(unit: str, digits: int, *names: str) -> "tuple[Output, ...]":
    return tuple([(name, unit, digits) for name in names])


def mm(*names: str) -> "tuple[Output, ...]":
    return out(MM, 3, *names)


def deg(*names: str) -> "tuple[Output, ...]":
    return out(DEG, 4, *names)


def ratio(*names: str) -> "tuple[Output, ...]":
    return out("", 3, *names)


def whole(*names: str) -> "tuple[Output, ...]":
    return out(WHOLE, 0, *names)


def word(*names: str) -> "tuple[Output, ...]":
    return out(WORD, 0, *names)


class Result:
    """`values` maps output names to numbers or words; `warnings` lists codes."""

    def __init__(self, inch: bool = False) -> None:
        self.values: Values = {}
        self.notices: list[tuple[str, int, tuple[Any, ...]]] = []  # code, member (0 for neither), details
        self.overridden: list[str] = []
        self.counts: dict[str, int] = {}  # limits, exactly as they are displayed and compared
        self.check: Check | None = None
        self.inch = inch

    @property
    def warnings(self) -> list[str]:
        return [notice[0] for notice in self.notices]

    def put(self, member: int = 0, **values: "Any") -> None:
        """Add outputs. Those of member 1 (the pinion) or 2 (the wheel) get its number."""
        if member:
            suffix = str(member)
            for name, value in values.items():
                self.values[name + suffix] = value
        else:
            self.values.update(values)

    def choose(self, given: "Values", name: str, proposal: "Any") -> "Any":
        """Output and return `proposal`, or else what the user typed in its place, marked as such."""
        typed = given[name]
        if typed is not None:
            proposal = typed
            self.overridden.append(name)
        self.values[name] = proposal
        return proposal

    def warn(self, code: str, member: int = 0, *details: "Any") -> None:
        """A detail is a text, a whole number or (value, unit)."""
        if (code, member, details) not in self.notices:
            self.notices.append((code, member, details))


class Calculator:
    """`both` names inputs that may be given without 1 or 2; `kept` those that stay when a design is carried in.

    `sections` part a long list of rare inputs: each is the name of the input that it starts at, and a page's title.
    """

    def __init__(
        self,
        name: str,
        inputs: tuple[Field, ...],
        pages: tuple[Page, ...],
        function: "Callable[[Values, Result], None]",
        carries: tuple[Carry, ...] = (),
        both: tuple[str, ...] = (),
        kept: tuple[str, ...] = (),
        sections: tuple[tuple[str, str], ...] = (),
    ) -> None:
        self.name = name
        self.inputs = inputs
        self.pages = pages
        self.function = function
        self.carries = carries
        self.both = both
        self.kept = kept
        self.sections = sections

    def field(self, name: str) -> Field | None:
        for field in self.inputs:
            if field.name == name:
                return field
        return None

    def spell_out(self, texts: "Texts") -> "Texts":
        """Expand the names in `both`, and refuse a name that is no input."""
        spelled: Texts = {}
        for name, text in texts.items():
            if name in self.both:
                for member in (name + "1", name + "2"):
                    spelled[member] = texts.get(member, text)
            elif self.field(name):
                spelled[name] = text
            else:
                raise InputError(name, "unknown", ", ".join([field.name for field in self.inputs]))
        return spelled

    def read(self, texts: "Texts", inch: bool = False) -> "Values":
        """Checked inputs, None where left out. Texts for other calculators are passed over."""
        chosen: Texts = {}
        for field in self.inputs:
            if field.group and texts.get(field.name):
                if field.group in chosen:
                    raise InputError(field.name, "either", chosen[field.group])
                chosen[field.group] = field.name
        given: Values = {}
        for field in self.inputs:
            text = texts.get(field.name) or (None if field.group in chosen else field.default)
            if text == NEEDED and not texts.get(field.name):
                raise self.missing(field.name)
            given[field.name] = field.read(text.strip(), inch) if text else None
        return given

    def missing(self, name: str) -> InputError:
        field = self.field(name)
        assert field
        refusal = field.refusal()
        return InputError(name, "no_" + refusal.reason, *refusal.details)

    def run(self, texts: "Texts", inch: bool = False) -> Result:
        """`inch` is the unit in which limits are displayed, and so rounded and compared."""
        given = self.read(texts, inch)
        result = Result(inch)
        try:
            self.function(given, result)
        except InputError as error:
            raise self.missing(error.name) if error.reason == "missing" else error
        return result


def need(given: "Values", name: str) -> "Any":
    """An input that is optional in general, and needed here."""
    if given[name] is None:
        raise InputError(name, "missing")
    return given[name]


def typed_or(given: "Values", name: str, proposal: "Any") -> "Any":
    return proposal if given[name] is None else given[name]
