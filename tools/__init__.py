"""Scripts for those who work on the handbook. Run each as `python -m tools.NAME`."""
