"""The wheel, in an environment that has numpy and scipy and nothing else."""

import os
import subprocess
import sysconfig
import zipfile
from pathlib import Path

import openpyxl
import pytest

from realfluids.publish.install import WHEEL_NAME
from realfluids.publish.sources import files_in, handbook
from realfluids.publish.wheel import wheel
from tools.wheel import build_wheel, install

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(os.name == "nt", reason="symbolic links need a privilege on Windows"),
]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    scratch = tmp_path_factory.mktemp("wheel")
    (scratch / "bare").mkdir()
    for pattern in ("CoolProp*", "numpy*", "python_calamine*", "scipy*", "tqdm*"):
        for path in Path(sysconfig.get_path("purelib")).glob(pattern):
            (scratch / "bare" / path.name).symlink_to(path)
    (scratch / WHEEL_NAME).write_bytes(wheel())
    return install(scratch / WHEEL_NAME, scratch / "environment", scratch / "bare")


def run(folder, *command):
    """PYTHONPATH is cleared, or a checkout that it names would stand in for the installed copy."""
    bare = os.environ | {"PYTHONPATH": ""}
    return subprocess.run(command, cwd=folder, env=bare, capture_output=True, encoding="utf-8", check=False)


def test_the_sites_wheel_is_the_one_that_hatchling_builds_also_when_an_installed_copy_packs_it(installed, tmp_path):
    def contents(path):
        with zipfile.ZipFile(path) as archive:
            return {
                name: name.endswith(("/WHEEL", "/RECORD", "/METADATA")) or archive.read(name)
                for name in archive.namelist()
            }

    script = "import pathlib; from realfluids.publish.wheel import wheel; pathlib.Path('own.zip').write_bytes(wheel())"
    done = run(tmp_path, installed[0].with_name("python"), "-c", script)
    assert done.returncode == 0, done.stderr
    # The metadata is that of the last install, so an edit to the README since then would make it differ.
    (metadata,) = installed[1].parent.glob("realfluids-*.dist-info/METADATA")
    assert "Provides-Extra: book" in metadata.read_text(encoding="utf-8")
    ours, theirs = contents(tmp_path / "own.zip"), contents(build_wheel(tmp_path))
    assert [name for name in {*ours, *theirs} if ours.get(name) != theirs.get(name)] == []


def test_it_carries_the_book_and_its_type_marker(installed):
    package = installed[1]
    carried, source = package / "_handbook" / "book", handbook() / "book"
    assert [p.relative_to(carried) for p in files_in(carried)] == [p.relative_to(source) for p in files_in(source)]
    assert (package / "py.typed").is_file()


def test_the_library_needs_no_extra(installed, tmp_path):
    script = """
import realfluids as rf
for result in (
    rf.nitrogen.state(T=100, p=5e5),
    rf.methane.saturation(T=120),
    rf.lennard_jones.gas("CH4").corrections(T=300, p=1e6),
    rf.nitrogen_water.state(T=700, p=3e7, x_n2=0.2),
    rf.helium3.state(T=10, p=1e5),
):
    repr(result)
print(rf.__file__)
"""
    done = run(tmp_path, installed[0].with_name("python"), "-c", script)
    assert done.stdout.strip() == str(installed[1] / "__init__.py"), done.stderr


def test_the_table_command_needs_no_extra(installed, tmp_path):
    (tmp_path / "states.csv").write_text("T (K),p (atm)\n100,5\n", encoding="utf-8")
    done = run(tmp_path, installed[0], "table", "nitrogen", "states.csv", "--output", "out.csv")
    assert done.returncode == 0, done.stderr
    assert "191.48" in (tmp_path / "out.csv").read_text(encoding="utf-8")


def test_nor_does_it_for_a_workbook_on_a_reference_equation(installed, tmp_path):
    workbook = openpyxl.Workbook()
    for row in (["T (K)", "p (atm)"], [77, 1]):
        workbook.active.append(row)
    workbook.save(tmp_path / "states.xlsx")
    done = run(tmp_path, installed[0], "table", "reference", "states.xlsx", "--fluid", "N2", "--columns", "rho")
    assert done.returncode == 0, done.stderr
    assert ",807.69" in done.stdout or ",807.70" in done.stdout


@pytest.mark.parametrize("command", ["serve", "build", "lab"])
def test_the_book_commands_say_what_to_install(installed, tmp_path, command):
    done = run(tmp_path, installed[0], command)
    assert done.returncode == 1
    assert all(route in done.stderr for route in (f"{WHEEL_NAME}[book]", "CHECKOUT[book]", "@ git+URL"))
    assert 'install "realfluids[book]"' not in done.stderr
    assert "Traceback" not in done.stderr
