"""The references and the trials for methane."""
