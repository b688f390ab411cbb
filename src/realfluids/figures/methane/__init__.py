"""The figures of the methane chapter."""
