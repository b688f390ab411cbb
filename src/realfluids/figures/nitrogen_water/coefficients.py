"""The model's constants as tables, with values by which a reader can check a spreadsheet."""

from realfluids.figures._tables import text_table
from realfluids.forms.answer import Table
from realfluids.nitrogen_water import internal


def mixture_coefficients() -> list[Table]:
    return [text_table(*table) for table in internal.constant_tables()["mixture"]]


def water_coefficients() -> list[Table]:
    return [text_table(*table) for table in internal.constant_tables()["water"]]


def check_values() -> Table:
    return text_table(*internal.check_values())
