"""The figures of the helium-3 chapter."""
