"""The figures and tables that the chapters show, one package per report."""
