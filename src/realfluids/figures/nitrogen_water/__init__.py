"""The figures of the nitrogen + water chapter."""
