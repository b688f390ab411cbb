"""`realfluids table FLUID FILE`: a table of states, with the properties added."""

import argparse
import os
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from realfluids import reference
from realfluids.cli.output_file import STANDARD_STREAM, require_writable, written_whole
from realfluids.core.description import TableKind
from realfluids.core.errors import RefusalError
from realfluids.forms.display_units import BASES, SYSTEMS, DisplayUnits
from realfluids.forms.download import headed_columns
from realfluids.publish.errors import CommandError
from realfluids.reference.internal import FAST_START
from realfluids.tables.export import head_text, rows_text
from realfluids.tables.limits import MOST_BYTES, require_at_most
from realfluids.tables.read import naming_the_file
from realfluids.tables.stream import StreamedTable
from realfluids.tables.table import copying_remarks
from realfluids.tabulate.batch import Batch
from realfluids.tabulate.query import FLUIDS, Query

_ANY_FLUID = "a name, formula or refrigerant number, such as water, CO2 or R134a"
_KINDS = [(fluid, kind) for fluid in FLUIDS.values() for kind in fluid.tables if kind.inputs]
_OPTIONS = dict.fromkeys(option.name for _, kind in _KINDS for option in kind.options)


def _fluid_name(text: str) -> str:
    names = {name.replace("-", ""): name for name in FLUIDS}
    if name := names.get("".join(filter(str.isalnum, text.lower()))):
        return name
    try:
        hint = f'For that fluid, write: realfluids table reference FILE --fluid "{reference.fluid(text).name}"'
    except ValueError:
        hint = "For any other fluid, write: realfluids table reference FILE --fluid NAME"
    raise argparse.ArgumentTypeError(f"“{text}” is not one of {', '.join(FLUIDS)}. {hint}")


def _column_choice(text: str) -> tuple[str, str | None]:
    name, sign, column = text.partition("=")
    if not sign:
        raise argparse.ArgumentTypeError(f"write the quantity and its column, as in T=T_out or T=2, not “{text}”")
    return name.strip(), column or None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="realfluids table",
        description="Add properties and their uncertainties to a table of states, and write it as CSV. "
        "A row that cannot be answered stays, with the reason beside it.",
        epilog='Headings need units, as in "T (K)" and "p (bar)". Example: realfluids table nitrogen in.csv -o out.csv',
    )
    add = parser.add_argument
    add("source", metavar="FLUID", type=_fluid_name, help=", ".join(FLUIDS))
    add("file", metavar="FILE", type=Path, help="CSV or other text, xlsx, xls or ods; - for standard input")
    add("-o", "--output", type=Path, default=STANDARD_STREAM, help="the CSV file to write (default: standard output)")
    kinds = (
        f"{name}: {', '.join(kind.name for kind in fluid.tables if kind.inputs)}" for name, fluid in FLUIDS.items()
    )
    add("--kind", help=f"what the rows are; the first is the default. {'; '.join(kinds)}")
    for name in _OPTIONS:
        offered = {f.name: ", ".join(o.values) for f, kind in _KINDS for o in kind.options if o.name == name}
        listed = "; ".join(f"{fluid}: {values}" for fluid, values in offered.items())
        add(f"--{name}", help=f"reference: {_ANY_FLUID}" if name == "fluid" else listed)
    add("--units", choices=SYSTEMS, default="si", help="K and MPa, deg C and atm, or deg F and psia (default: si)")
    add("--basis", choices=BASES, default="mass", help="of the added columns (default: mass)")
    add("--columns", help="the properties to add, such as Z,rho,h (default: all)")
    add("--metastable", action="store_true", help="answer where another phase is the stable one")
    add("--sheet", help="the sheet to read, if a workbook has several tables")
    add(
        "--use",
        metavar="NAME=COLUMN",
        type=_column_choice,
        action="append",
        default=[],
        help="the column for a quantity, by heading or number, as in T=T_out or p=4; may be repeated",
    )
    return parser


def _query(arguments: argparse.Namespace) -> Query:
    fluid = FLUIDS[arguments.source]
    kinds = {kind.name: kind for kind in fluid.tables if kind.inputs}
    kind = kinds.get(arguments.kind) if arguments.kind else fluid.tables[0]
    if kind is None:
        raise CommandError(f"{fluid.name} has no kind “{arguments.kind}”. It has: {', '.join(kinds)}.")
    taken = [*(option.name for option in kind.options), *(["metastable"] if kind.metastable else [])]
    for name in (*_OPTIONS, "metastable"):
        if getattr(arguments, name) and name not in taken:
            hint = " Write “reference” in place of that name." * (name == "fluid")
            raise CommandError(f"--{name} does not apply to {fluid.name} ({kind.name}).{hint}")
    options = {}
    for option in kind.options:
        if option.required and not getattr(arguments, option.name):
            values = _ANY_FLUID if option.name == "fluid" else f"one of: {', '.join(option.values)}"
            raise CommandError(f"{fluid.name} needs --{option.name}, {values}.")
        options[option.name] = getattr(arguments, option.name) or next(iter(option.values))
    return Query(fluid, kind, options, arguments.metastable)


def _column_names(kind: TableKind, listed: str | None, basis: str) -> list[str]:
    if listed is None:
        return list(kind.columns)
    short = {name.removesuffix("_molar"): name for name in kind.columns}
    known = short | {name.replace("_molar", f"_{basis}"): name for name in kind.columns}
    names = [name for name in listed.replace(",", " ").split() if name not in ("T", "p")]
    for name in names:
        if name not in known:
            raise CommandError(f"There is no column “{name}” with --basis {basis}. There are: {', '.join(short)}.")
    return list(dict.fromkeys(known[name] for name in names))


def _opened(file: Path, stack: ExitStack) -> BinaryIO:
    if file == STANDARD_STREAM:
        if sys.stdin is None:
            raise CommandError("Standard input is closed. Name a file in place of -.")
        return sys.stdin.buffer
    try:
        return stack.enter_context(file.open("rb"))
    except FileNotFoundError:
        raise CommandError(f"There is no file {file}.") from None
    except OSError as error:
        raise CommandError(f"{file} could not be read: {error.strerror}.") from error


def _rewindable(source: BinaryIO, file: Path, stack: ExitStack) -> BinaryIO:
    """The table is read twice, so what comes through a pipe is first copied to a temporary file."""
    if file != STANDARD_STREAM and file.is_file():
        require_at_most(file.stat().st_size, MOST_BYTES, "bytes")
        return source
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    while content := source.read(1 << 20):
        copy.write(content)
        require_at_most(copy.tell(), MOST_BYTES, "bytes")
    return copy


def _progress(label: str, total: int | None = None) -> Any:
    """A bar that shows on a terminal, once the work has taken a second."""
    from tqdm import tqdm

    shown = sys.stderr is not None and sys.stderr.isatty()
    return tqdm(desc=label, total=total, unit=" rows", unit_scale=True, delay=1, leave=False, disable=not shown)


def _write(table: StreamedTable, batch: Batch, units: DisplayUnits, output: Path) -> None:
    remarks = ["Batch of states", *batch.about(), *batch.notes(), *copying_remarks(table.sample)]
    with written_whole(output) as file, _progress("Computing", table.row_count) as bar:
        for number, rows in enumerate(table.blocks()):
            headings, columns = zip(*headed_columns(batch.columns(rows), units), strict=True)
            file.write((("" if number else head_text(remarks, headings)) + rows_text(columns)).encode())
            bar.update(len(rows.lines))


@contextmanager
def _starting_coolprop_fast() -> Iterator[None]:
    """Nothing else in this process uses CoolProp, so it need not prepare every fluid."""
    was_set = FAST_START in os.environ
    os.environ.setdefault(FAST_START, "1")
    try:
        yield
    finally:
        if not was_set:
            del os.environ[FAST_START]


def _tabulate(arguments: argparse.Namespace) -> Batch:
    file, output, query = arguments.file, arguments.output, _query(arguments)
    names = _column_names(query.kind, arguments.columns, arguments.basis)
    if output.suffix.lower() in (".xlsx", ".xls", ".xlsb", ".xlsm", ".ods"):
        raise CommandError(f"The output is CSV, which a spreadsheet opens. Name it {output.with_suffix('.csv')}.")
    query.evaluate(dict.fromkeys(query.kind.inputs[0], ()))  # a misspelled gas is told before a long read
    with ExitStack() as stack:
        source = _opened(file, stack)
        require_writable(output, source)
        with naming_the_file("" if file == STANDARD_STREAM else file.name), _progress("Reading") as bar:
            table = StreamedTable(_rewindable(source, file, stack), arguments.sheet, dict(arguments.use), bar.update)
            batch = Batch(table.sample, query, names, arguments.basis)
        _write(table, batch, DisplayUnits(arguments.units), output)
    return batch


def run_table(argv: Sequence[str]) -> None:
    arguments = _parser().parse_args(argv)
    try:
        with _starting_coolprop_fast():
            batch = _tabulate(arguments)
    except (RefusalError, ModuleNotFoundError) as error:
        raise CommandError(str(error)) from error
    except MemoryError:
        advice = "A workbook is held whole, and CSV is read in parts: save it as CSV, or allow more memory."
        raise CommandError(f"There is not enough memory. {advice}") from None
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python's last flush would fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return
    if sys.stderr is not None:  # print would otherwise fall back on standard output, and add to the table
        print(*batch.notes(), batch.summary(), sep="\n", file=sys.stderr)
