"""Where Goodwin (1971) must not be read as it stands. No coefficient is wrong."""

from realfluids.core.printed import Erratum

ERRATA = (
    Erratum(
        "List of symbols",
        "Symbols and meanings out of step, so that the two reduced densities cannot be told apart",
        "In eq 4, ρ is the density over that of the triple-point liquid, and σ is the density over the critical one",
        "Read so, eq 4 returns the temperatures of eqs 1 and 2 within 0.23 K.",
        "scan",
    ),
    Erratum(
        "Critical density from eq 3",
        "10.156 + 0.02 mol/L",
        "10.156 ± 0.02 mol/L",
        "Eq 3 gives 10.156 mol/L at the critical point.",
        "scan",
    ),
    Erratum(
        "Coefficients of eq 6",
        "4 for the letter A, and A2 = − −12.94022",
        "A2 = −12.94022",
        "With one minus sign, eq 6 follows Table 1 with the stated rms deviation of 0.02 %.",
        "scan",
    ),
    Erratum(
        "Table 2, calculated Cv/R at 180 and 320 K",
        "3,0157 and ·3.3994",
        "3.0157 and 3.3994",
        "Eq 9 gives those digits.",
        "scan",
    ),
)
