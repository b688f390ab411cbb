"""Where TN 1404 must not be read as it stands."""

from realfluids.core.printed import Erratum

ERRATA = (
    Erratum(
        "Eq 4, the shape factors",
        "Linear in water's reduced volume",
        "Linear in its reduced density, at the mapped state",
        "As printed, the pressures of Table 2 come out 2.5 to 15 % off, or have no solution. Appendix B names the "
        "constants PHD and THD.",
        "print",
    ),
    Erratum(
        "Eqs 3 to 7, the critical point of water",
        "About 647 K and 22 MPa",
        "The water equation's reducing constants, 647.27 K and 317.763 kg/m³",
        "With 647.126 K and 322 kg/m³ the misses in the dense part of Table 4 are more than twice as large.",
        "print",
    ),
    Erratum(
        "Eqs 8 and 9, the ideal gas of nitrogen",
        "Positive terms in a₀ and a₁, the first with T**/T; the left side of eq 8 as cv + R",
        "Both terms negative, the first with T/T**; eq 8 is cv itself",
        "The signs in Appendix B. The enthalpies of Table 4 then match with no offset.",
        "unknown",
    ),
    Erratum("Table 1, first heat-capacity constant", "a₁", "a₋₁", "Eq 8.", "unknown"),
    Erratum("Table 2c, density", "mol dm³", "mol/dm³", "The calculated pressures beside it.", "unknown"),
    Erratum(
        "Table 3, calculated x at 405.20 K",
        "0.00038",
        "0.000038",
        "The model, and the measured 0.000052 beside it.",
        "unknown",
    ),
    Erratum(
        "Table 3, Henry's constant, and Table 5, φ of nitrogen in the liquid",
        "Too low: Henry's constant by 0.2 % at 636 K and 10 % at 392 K, and φ by up to 5 %",
        "The exact limit at x = 0",
        "The misses follow the pressure that a trace of 1 or 2 parts in 100,000 of nitrogen adds to the stiff liquid "
        "at fixed volume. Allowing for that leaves under 0.8 %.",
        "print",
    ),
    Erratum(
        "Table 5, near water's critical point",
        "For example h = 232.90 kJ/mol at 660 K and 24 MPa",
        "233.87, the exact limit",
        "The printed values behave like those at x = 0.00005.",
        "print",
    ),
    Erratum(
        "Table 4, fugacity coefficients",
        "Nitrogen's low by up to 0.12 %; at 100 MPa and x = 0.6, from 660 to 720 K, both off by up to 0.5 %",
        "Exact derivatives; those eight cells are flagged",
        "The errors cancel in the mixture's Gibbs energy, which points to numerical differentiation.",
        "print",
    ),
    Erratum(
        "Sections 3.2 and 4.3, the excess enthalpies",
        "Included in the fit by the first, and not included by the second",
        "Not counted as an independent test",
        "The report does not settle which is right.",
        "print",
    ),
    Erratum("Section 5", "Forty pressures", "29 in Table 4, and 36 in Table 5", "Counted.", "print"),
    Erratum(
        "Section 6",
        "No poor behavior within the bounds of Table 4",
        "A note on each state that the model splits",
        "22 of its rows lie inside the model's own two-phase region.",
        "print",
    ),
)
