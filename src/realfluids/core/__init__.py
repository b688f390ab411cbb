"""What every report shares: limits, solvers, results and the Helmholtz derivation. Internal."""
