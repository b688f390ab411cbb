"""The references and the trials for nitrogen."""
