"""The references and the trials for helium-3."""
