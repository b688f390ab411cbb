"""The base of everything that a call returns: immutable, computed when read, with notes and uncertainty."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, ClassVar, Generic, NamedTuple, NoReturn, TypeVar, overload

import numpy as np

from realfluids.core.elementary import NAN, Real, anywhere, where
from realfluids.core.errors import NotAvailableError
from realfluids.core.formatting import describe_html, describe_text
from realfluids.core.guard import Guard
from realfluids.core.units import Dimension

Inner = TypeVar("Inner", bound="Result")


class Field:
    """A number that a result computes when first read. Where its formula gives NaN, it is not available."""

    def __init__(self, label: str, dimension: Dimension, formula: Callable[[Any], Real] | None = None) -> None:
        self.label = label
        self.dimension = dimension
        self.formula = formula or self._stored
        self.molar: Field | None = None
        self.__doc__ = f"{label}, {dimension.symbol}." if dimension.symbol else f"{label}."

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def _stored(self, result: "Result") -> Real:
        return getattr(result, "_" + self.name)

    def __get__(self, result: Any, owner: type | None = None) -> Any:
        if result is None:
            return self
        value = result._raw(self.name)
        if result._guard.policy != "nan" and (value != value if type(value) is float else np.isnan(value).any()):
            guard = result._guard
            message = f"{self.name} is not available here: {result._why_unavailable(self.name)}"
            raise NotAvailableError(guard.describe(value != value, message, {}))
        # The instance attribute hides this descriptor from now on.
        result.__dict__[self.name] = value
        return value


def field(label: str, dimension: Dimension) -> Callable[[Callable[[Any], Real]], Field]:
    """Declare a method as a `Field`. The method reads other fields through `_raw`."""
    return lambda formula: Field(label, dimension, formula)


def per_mass(molar: Field) -> Field:
    """The mass-based twin of a molar field."""
    dimension = molar.dimension
    assert dimension.by_mass is not None
    twin = Field(
        molar.label,
        dimension.by_mass,
        lambda result: dimension.to_mass(result._raw(molar.name), result._molar_mass),
    )
    twin.molar = molar
    return twin


class Part(Generic[Inner]):
    """A result inside another, such as the liquid of a saturation state."""

    def __init__(self, label: str, build: Callable[[Any], Inner]) -> None:
        self.label = label
        self.build = build
        self.__doc__ = f"{label}."

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, result: None, owner: type) -> "Part[Inner]": ...
    @overload
    def __get__(self, result: "Result", owner: type) -> Inner: ...
    def __get__(self, result: "Result | None", owner: type) -> "Part[Inner] | Inner":
        if result is None:
            return self
        return result.__dict__.setdefault(self.name, self.build(result))


def part(label: str) -> Callable[[Callable[[Any], Inner]], Part[Inner]]:
    return lambda build: Part(label, build)


class Entry(NamedTuple):
    """One field of a result or of its parts, under its dotted name."""

    name: str
    label: str
    owner: "Result"
    field: Field

    @property
    def value(self) -> Real:
        return self.owner._raw(self.field.name)

    @property
    def uncertainty(self) -> Real:
        return self.owner.uncertainty(self.field.name)

    @property
    def why_unavailable(self) -> str:
        return self.owner._why_unavailable(self.field.name)


class Result:
    """What every call returns: read-only fields, `notes`, `uncertainty(name)` and `to_dict()`."""

    # A subclass declares fields, and overrides `_uncertainty` and, where they apply, these and `_why_unavailable`.
    _title: ClassVar[str] = ""
    _labels: ClassVar[tuple[str, ...]] = ()  # attributes that hold text, such as "phase"
    _zero: ClassVar[str] = ""  # what u, h and s count from

    _members: ClassVar[dict[str, "Field | Part[Any]"]] = {}
    _formulas: ClassVar[dict[str, Callable[[Any], Real]]] = {}
    _guard: Guard
    _molar_mass: Real
    _given: dict[str, Real]
    _cache: dict[str, Real]

    def __init_subclass__(cls) -> None:
        own = {name: member for name, member in vars(cls).items() if isinstance(member, Field | Part)}
        cls._members = {**cls._members, **own}
        cls._formulas = {name: m.formula for name, m in cls._members.items() if isinstance(m, Field)}

    def __init__(self, guard: Guard, molar_mass: Real = NAN, **private: Any) -> None:
        """`private` becomes attributes, for the formulas; a field without a formula reads `_` + its name.

        A field named like one of the call's inputs reads that input, unless `_given={}` is passed.
        """
        self.__dict__.update({"_given": guard.inputs}, _guard=guard, _molar_mass=molar_mass, _cache={}, **private)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"A {type(self).__name__} cannot be changed; ask for a new one.")

    def __delattr__(self, name: str) -> NoReturn:
        self.__setattr__(name, None)

    def _raw(self, name: str) -> Real:
        """A field's value, with NaN wherever it is refused or not available."""
        value = self._cache.get(name)
        if value is None:
            value = self._given.get(name)
            if value is None:
                value = self._compute(name)
            self._cache[name] = value
        return value

    def _compute(self, name: str) -> Real:
        formula = self._formulas[name]
        if self._guard.shape:
            with np.errstate(all="ignore"):
                return self._finish(formula(self))
        if self._guard.refused:
            return NAN
        try:
            value = float(formula(self))
        except ArithmeticError:
            return NAN
        return value if math.isfinite(value) else NAN

    def _finish(self, value: Real) -> Real:
        """A read-only array of the call's shape, with NaN for infinities and refused points."""
        infinite = np.isinf(value)
        if anywhere(infinite):
            value = np.where(infinite, NAN, value)
        return np.broadcast_to(self._guard.blank(value), self._guard.shape)

    def _why_unavailable(self, name: str) -> str:
        return f"{self._guard.report} gives no finite value at this state."

    def _uncertainty(self, name: str) -> Real:
        """The absolute uncertainty of a molar or basis-free field that is not an input."""
        return NAN

    def _entries(self) -> Iterator[Entry]:
        for name, member in self._members.items():
            if isinstance(member, Field):
                yield Entry(name, member.label, self, member)
            else:
                for inner in getattr(self, name)._entries():
                    label = f"{member.label}: {inner.label[0].lower()}{inner.label[1:]}"
                    yield inner._replace(name=f"{name}.{inner.name}", label=label)

    def _texts(self) -> dict[str, Any]:
        texts = {name: getattr(self, name) for name in self._labels}
        zero = self._zero or next((entry.owner._zero for entry in self._entries() if entry.owner._zero), "")
        return {**texts, "reference_state": zero} if zero else texts

    @property
    def notes(self) -> tuple[str, ...]:
        """Plain sentences on what to bear in mind; for arrays, those that apply to any point."""
        return self._noted_guard.notes()

    @cached_property
    def _noted_guard(self) -> Guard:
        for name, member in self._members.items():
            if isinstance(member, Part):
                getattr(self, name)._add_notes()
        self._add_notes()
        return self._guard

    def _add_notes(self) -> None:
        """Give the guard any notes that are not worth working out until someone asks."""

    def uncertainty(self, name: str) -> Real:
        """The absolute uncertainty of a field, in that field's unit.

        It is the report's estimate, or the measured distance from a modern reference where that is larger.
        It is zero for an input, and NaN where nothing can be claimed. Fields of a part have dotted names,
        such as "liquid.rho_mass".
        """
        first, _, rest = name.partition(".")
        member = self._members.get(first)
        if isinstance(member, Part) and rest:
            return getattr(self, first).uncertainty(rest)
        if not isinstance(member, Field) or rest:
            known = ", ".join(entry.name for entry in self._entries())
            raise ValueError(f"{name!r} is not a number of this result. It has: {known}.")

        molar = member.molar or member
        is_input = molar.name in self._given or molar.name.replace("_molar", "_mass") in self._given
        value = self._raw(name)
        with np.errstate(all="ignore"):
            try:
                spread = 0.0 if is_input else abs(self._uncertainty(molar.name))
            except ArithmeticError:
                spread = NAN
            if member.molar:
                spread = molar.dimension.to_mass(spread, self._molar_mass)
            if self._guard.shape:
                return self._finish(where(value != value, NAN, spread))
        return float(spread) if value == value and math.isfinite(spread) and not self._guard.refused else NAN

    def to_dict(self) -> dict[str, Any]:
        """Every field by name in SI units, NaN where not available, with the zero of u, h and s.

        Arrays come flattened, so that `pandas.DataFrame` takes the dictionary; a single state suits
        `pandas.Series`.
        """
        row = {entry.name: entry.value for entry in self._entries()} | self._texts()
        shape = self._guard.shape
        return {name: np.broadcast_to(value, shape).flatten() for name, value in row.items()} if shape else row

    def __repr__(self) -> str:
        return describe_text(*self._summary())

    def _repr_html_(self) -> str:
        return describe_html(*self._summary())

    def _summary(self) -> tuple[str, list[tuple[str, str, Real, Real, str]], list[str]]:
        rows = [
            (entry.name, entry.label, entry.value, entry.uncertainty, entry.field.dimension.symbol)
            for entry in self._entries()
        ]
        remarks = [
            f"{name.replace('_', ' ')}: {', '.join(filter(None, dict.fromkeys(np.ravel(text).tolist())))}"
            for name, text in self._texts().items()
        ]
        title = self._title or type(self).__name__
        shape = f", shape {self._guard.shape}" if self._guard.shape else ""
        return f"{title} ({self._guard.report}{shape})", rows, [*remarks, *self.notes]
