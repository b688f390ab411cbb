"""The references and the trials for the Lennard-Jones gases."""
