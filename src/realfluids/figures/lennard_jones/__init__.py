"""The figures of the Lennard-Jones chapter."""
