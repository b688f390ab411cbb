"""A user's table, checked and put in the form that the fit needs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from realfluids.core.elementary import NAN, Real
from realfluids.core.errors import RefusalError
from realfluids.core.guard import Guard
from realfluids.core.inputs import HUGE, Kind, positive, to_si
from realfluids.core.types import Numbers, OutOfRange
from realfluids.lennard_jones._caloric import PROPERTIES, Conditions, predicted
from realfluids.lennard_jones._constants import KINDS, REPORT, R
from realfluids.lennard_jones._reduced import Forces, Virials, pair
from realfluids.lennard_jones._series import Series

_KINDS = {
    **KINDS,
    "B": Kind("m³/mol", -0.5, 0.01, "B is expected in m³/mol, so −42 cm³/mol is −42e-6"),
    "Z": Kind("", 1 / HUGE, 100.0, "a compressibility factor is expected, above zero and near 1"),
    "v_molar": positive("m³/mol", "a volume"),
    "v_mass": positive("m³/kg", "a volume"),
    "sigma": positive("", "a standard deviation"),
    **{name: measured.kind for name, measured in PROPERTIES.items()},
}
_DENSITIES = ("rho_molar", "v_molar", "rho_mass", "v_mass")


class Observations(NamedTuple):
    """`measured` is the `quantity` less its `ideal` value, and `weight` is one over its standard deviation.

    Z comes with its densities, and each of the `PROPERTIES` with its pressures.
    """

    quantity: str
    T: Real
    measured: Real
    weight: Real
    ideal: Real = 0.0
    rho: Real = None
    p: Real = None
    gamma_ideal: Real = NAN

    def rows(self, chosen: Any) -> "Observations":
        return Observations._make(column[chosen] if np.ndim(column) else column for column in self)

    def residuals(self, forces: Forces) -> Real:
        if self.quantity in PROPERTIES:
            return self.measured - predicted(self.quantity, forces, self._conditions)
        B, C = forces.values(self.T)
        return self.measured - (B if self.rho is None else (B + C * self.rho) * self.rho)

    def leading_terms(self, tau: Real) -> tuple[Real, Real]:
        """The factors of b and of b² in what was measured, for triples taken as pairs. `tau` has a row for each ε."""
        if self.quantity in PROPERTIES:
            B, B1, B2 = (part.reshape(tau.shape) for part in pair(tau.ravel()))
            return PROPERTIES[self.quantity].first_order(Virials(B, B1, B2, 0, 0, 0), self._conditions), 0 * B
        B, C = (part.reshape(tau.shape) for part in Forces(1.0, 1.0, 1.0, 1.0).values(tau.ravel()))
        return (B, 0 * B) if self.rho is None else (B * self.rho, C * self.rho**2)

    def densities(self, forces: Forces) -> Real:
        """The density of each row: as measured, or else as these constants give it."""
        if self.rho is not None:
            return self.rho
        with np.errstate(all="ignore"):
            return Series(forces, "density").at_pressure(self.T, self.p)[0]

    @property
    def _conditions(self) -> Conditions:
        return Conditions(self.T, self.p, self.gamma_ideal, self.ideal)


def _caloric_columns(table: Mapping[str, Any], name: str, has_molar_mass: bool) -> list[str]:
    if PROPERTIES[name].needs_gamma and "gamma_ideal" not in table:
        raise RefusalError(f"A fit to {name} needs the column gamma_ideal, the ideal gas's cp°/cv° at each T.")
    if name == "speed_of_sound" and not has_molar_mass:
        raise RefusalError("A fit to speed_of_sound needs the gas's molar mass (molar_mass, kg/mol).")
    return ["T", "p", name, *["gamma_ideal"] * PROPERTIES[name].needs_gamma]


def _needed_columns(table: Mapping[str, Any], has_molar_mass: bool) -> list[str]:
    densities = [name for name in _DENSITIES if name in table]
    usable = [name for name in densities if has_molar_mass or name.endswith("_molar")][:1]
    state = [name for name in ("p", *usable, "Z") if name in table][:2]
    if "T" in table and ("B" in table or len(state) == 2):
        return ["T", "B"] if "B" in table else ["T", *state]
    if caloric := [name for name in PROPERTIES if name in table]:
        if "T" not in table or "p" not in table:
            raise RefusalError(f"A fit to {caloric[0]} needs the columns T and p too.")
        return _caloric_columns(table, caloric[0], has_molar_mass)
    if "T" in table and densities and not usable and state:
        raise RefusalError(
            f"The table gives {densities[0]}, so the fit needs the gas's molar mass (molar_mass, kg/mol)."
        )
    # A table from `read_table` knows why it left a column as text.
    unread: Mapping[str, str] = getattr(table, "unread", {})
    wanted = ("T",) if "T" not in table else ("B",) if not state else ("B", "p", "rho", "v", "Z")
    if reasons := [unread[key] for key in wanted if key in unread]:
        raise RefusalError(" ".join(reasons[:2]))
    found = ", ".join(str(name)[:30] for name in list(table)[:12]) or "no columns"
    raise RefusalError(
        "A fit needs T with B; or T with two of p, a density or volume, and Z; or T and p with another property, "
        f"such as the speed of sound. The table has {found}."
    )


def table_sigma(table: Mapping[str, Any], has_molar_mass: bool) -> tuple[Real | None, str]:
    """The standard deviation of each B or Z, from the errors that `read_table` found, with a note on them."""
    errors = getattr(table, "errors", None)
    if not isinstance(errors, Mapping) or not errors:
        return None, ""
    names = _needed_columns(table, has_molar_mass)
    fitted = next((name for name in ("B", "Z", *PROPERTIES) if name in names), None)
    used = [name for name in ([fitted] if fitted else names) if name in errors]
    if not used:
        return None, f"The rows count equally, since the table gives no errors for {fitted or 'the state'}."
    with np.errstate(all="ignore"):
        # Z = p / (ρRT), so the relative errors of those three add in quadrature. Z itself is near enough to 1.
        sigma = errors[fitted] if fitted else np.sqrt(sum((errors[name] / table[name]) ** 2 for name in used))
    if lacking := np.count_nonzero(~((sigma > 0) & np.isfinite(sigma))):
        return None, f"The rows count equally, since {lacking} of them have no error above zero."
    return sigma, f"The rows are weighted by the table's errors of {' and '.join(used)}, as standard deviations."


def observe(
    table: Mapping[str, Any], molar_mass: float | None, sigma: Numbers | None, policy: OutOfRange
) -> tuple[Observations, Guard]:
    """Every row, and the guard that knows which of them were refused."""
    if not hasattr(table, "keys"):
        raise TypeError(f"A fit takes a mapping of columns, such as read_table(path) returns, not {table!r:.60}.")
    names = _needed_columns(table, molar_mass is not None)
    columns = {name: to_si(name, table[name], _KINDS[name].symbol) for name in names}
    if any(np.ndim(column) > 1 for column in columns.values()):
        raise RefusalError("Each column of the table must be one-dimensional.")
    lengths = {name: len(column) for name, column in columns.items() if np.ndim(column)}
    if len(set(lengths.values())) > 1:
        raise RefusalError(
            f"The columns differ in length: {', '.join(f'{n} has {k}' for n, k in lengths.items())} rows."
        )
    columns["T"] = np.broadcast_to(columns["T"], max(lengths.values(), default=1))
    quantity = next((name for name in ("B", *PROPERTIES) if name in columns), "Z")
    spread = 1.0 if sigma is None else to_si("sigma", sigma, _KINDS[quantity].symbol)
    if np.shape(spread) not in ((), columns["T"].shape):
        raise RefusalError("sigma must be one number, or one for each row.")

    guard = Guard(REPORT, policy, {**columns, "sigma": spread}, _KINDS)
    values = dict(zip(guard.inputs, guard.values(), strict=True))
    T, weight = values["T"], 1 / values["sigma"]
    if "B" in values:
        return Observations("B", T, values["B"], weight), guard
    if quantity in PROPERTIES:
        gamma = values.get("gamma_ideal", NAN)
        ideal = np.sqrt(gamma * R * T / molar_mass) if quantity == "speed_of_sound" else 0.0
        return Observations(quantity, T, values[quantity] - ideal, weight, ideal, None, values["p"], gamma), guard
    name = next((name for name in _DENSITIES if name in values), None)
    if name is None:
        rho = values["p"] / (values["Z"] * R * T)
    else:
        rho = values[name] if name.startswith("rho") else 1 / values[name]
        rho = rho / molar_mass if name.endswith("_mass") else rho
    Z = values["Z"] if "Z" in values else values["p"] / (rho * R * T)
    guard.refuse(
        (Z < 0.3) | (Z > 3),
        "other_phase",
        "At T = {T:T} the row gives Z = {Z:.4g}, which is not a gas that a virial series can describe. "
        "Leave out liquid states, and check the units and the molar mass.",
        T=T,
        Z=Z,
    )
    return Observations("Z", T, Z - 1, weight, 1.0, rho), guard
