"""Where RP-1051 must not be read as it stands."""

from realfluids.core.printed import Erratum

ERRATA = (
    Erratum(
        "Coefficient C5 of eq 9",
        "−2283.997281",
        "−2283.997862",
        "With the first value none of the 51 page headers for C and its derivatives is right to seven digits, and "
        "the miss goes as T⁻². Refitting C5 alone mends all 51.",
        "unknown",
    ),
    Erratum(
        "List of symbols, 1 atm", "101.3 kPa", "101.325 kPa", "The densities of Table I need the exact value.", "print"
    ),
    Erratum(
        "Eqs 1 to 3",
        "a² = (∂p/∂ρ) at constant S, with ρ in mol/L",
        "The same, divided by the molar mass",
        "The units, and the sound speeds of Table I.",
        "print",
    ),
    Erratum(
        "Table I, 190 K, first page",
        "Pressure labels 0.2 atm too high from 0.8 to 9.8 atm",
        "The labels restored",
        "The values in those rows agree with the equation at the lower pressures.",
        "unknown",
    ),
    Erratum(
        "Table I, eight virial cells",
        "For example H = 1333.3 J/mol at 70 K and 3.8 atm, and w = 280.35 m/s at 190 K and 0.2 atm",
        "1303.3 and 280.95, from the equation",
        "Each is more than 2 in the last digit from the equation, which its neighbors follow.",
        "unknown",
    ),
    Erratum(
        "Experimental method, the correction for the walls",
        "About 0.5 % at worst, at low temperature and high pressure",
        "About 0.5 % at worst, at high temperature and low pressure",
        "Kirchhoff's formula gives that size at 350 K and 0.33 atm, and a few hundredths of a percent in the cold, "
        "dense gas. The report does not print its own formula.",
        "unknown",
    ),
    Erratum(
        "Accuracy of cp and cv",
        "At most 2 %",
        "For cp of the saturated vapor, 1.8 % at 1 atm and 5.2 % at 10 atm",
        "The distance from Span et al. (2000), greatest near 104 K and 10 atm.",
        "print",
    ),
)
