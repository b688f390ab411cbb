"""Where TN 3272 must not be read as it stands."""

from realfluids.core.printed import Erratum

ERRATA = (
    Erratum(
        "Table 11, “Tetrachloromethane CCl₄”",
        "CCl₄, with ε₂/k = 132.5 K",
        "CF₄, with 152.5 K",
        "The row's own ε₃/ε₂ and p₂ both give 152.5 K. With it, Z is within 0.15 % of the reference for CF₄ at 300 K "
        "and 10 atm, where CCl₄ is a liquid. The row's two ratios are those of nitrogen's first row, so its triple "
        "constants look borrowed.",
        "unknown",
    ),
    Erratum(
        "Table 11, argon, row 2",
        "ε₃/k = 119.75 K, p₃ = 190.8 atm, p₂²/p₃² = 1.0693",
        "116.7 K, 186.0 atm, 1.125",
        "The printed ε₃/ε₂ gives 116.7 K. That makes B²/C at the critical temperature 2.96, like every other row "
        "adjusted to the critical point; 119.75 K gives −19.",
        "print",
    ),
    Erratum(
        "Table 11, derived columns",
        "Krypton row 1, p₂²/p₃² = 1.131; ethene row 1, p₃ = 132.9 atm; ethane, p₃ = 132.7 atm",
        "1.151, 152.9 atm, 152.7 atm",
        "They follow from the four constants of each row.",
        "unknown",
    ),
    Erratum("Table 12", "Nitric acid NO", "Nitric oxide", "The formula.", "unknown"),
    Erratum(
        "Tables 1, 2, 3 and 5, τ = 0.55",
        "The columns y₁₂ and y₁₂′",
        "Computed values, such as z₁₂ = 211.649",
        "All eight cells follow from B*² = 59.912 in place of 52.912.",
        "print",
    ),
    Erratum("Table 5, c₁₂ at τ = 0.45", "−5761.6", "−6609.9", "The printed number is τ² c₁₂′.", "print"),
    Erratum(
        "Table 4, w₁₂′ from τ = 0.15 to 0.30",
        "Four cells, each ten times too large",
        "Computed values",
        "The formula at the head of the column, which the other rows follow.",
        "print",
    ),
    Erratum(
        "Tables 1 to 5, fourteen single cells",
        "For example h₁(2.5) = −1.5381, s₂(1.0) = −1.234 and s₁₂′(0.45) = 3503.64",
        "−1.5281, −1.254 and 4360.46",
        "Each is far from the computed value, which its neighbors follow.",
        "unknown",
    ),
    Erratum(
        "Tables 3 to 5, the columns y₂ and y₂′",
        "Rough in the last digits: w₂(5.0) = −0.0031",
        "−0.00171",
        "The report's derivatives of C* are rough. They are compared here at a wider tolerance.",
        "print",
    ),
    Erratum(
        "Tables 6 to 8",
        "572 cells, of which 339 only confuse 3 and 5; a heading 3/3; a row τ = 6.3 in Table 8(b)",
        "Computed values; 5/3; τ = 6.5",
        "The columns follow from B* alone, which is an exact series.",
        "scan",
    ),
    Erratum(
        "Heading of Table 2",
        "The enthalpy correction starts with 1 +",
        "No leading 1",
        "The appendix, and the ideal-gas limit.",
        "unknown",
    ),
    Erratum("Appendix, cp in the pressure form", "C⁽⁰⁾(τ₂)", "C⁽⁰⁾(τ₃)", "Eq 4 has C⁽⁰⁾ only at τ₃.", "unknown"),
    Erratum(
        "The series for the critical density",
        "The last term is −8D²B³/(81C⁵)",
        "−8D²B³/(27C⁵)",
        "Solving the two critical conditions gives 27, and the report's own series for Zc follows only from 27.",
        "unknown",
    ),
    Erratum(
        "The extension with β₂ and β₃",
        "[4B⁽⁰⁾]² and 4β₂[B⁽⁰⁾B⁽¹⁾]",
        "4[B⁽⁰⁾]² and 4β₂[B⁽⁰⁾ − B⁽¹⁾]",
        "Eq 4, and the sentence that follows the formula.",
        "unknown",
    ),
)
