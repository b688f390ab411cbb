"""What a release offered keeps working. Each JSON file lists one release, as `python -m tools.freeze` wrote it."""

import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from packaging.version import Version

from realfluids.calculators.registry import find
from realfluids.forms.form import Form
from realfluids.forms.link import apply_link, to_link
from tools import freeze

HERE = Path(__file__).parent
RELEASES = {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in HERE.glob("*.json")}
LINKS = [line for path in sorted(HERE.glob("*-links.txt")) for line in path.read_text(encoding="utf-8").split()]
each_release = pytest.mark.parametrize("release", RELEASES.values(), ids=RELEASES)


def positional(parameters):
    return [p["name"] for p in parameters if p["kind"] == "POSITIONAL_OR_KEYWORD"]


@each_release
def test_every_name_takes_the_arguments_that_it_took(release):
    for name, before in release["names"].items():
        now = freeze.parameters(freeze.resolve(name))
        if name == "realfluids.State":
            continue  # a state comes only from a call
        by_name = {p["name"]: p for p in now}
        for parameter in before:
            kept = by_name.get(parameter["name"], {})
            assert parameter.items() <= kept.items(), f"{name}: {parameter}"
        assert positional(now)[: len(positional(before))] == positional(before), name
        required = {p["name"] for p in now if "default" not in p and not p["kind"].startswith("VAR")}
        assert required <= {p["name"] for p in before}, name


@each_release
def test_every_result_keeps_its_members(release):
    now = freeze.result_members()
    for kind, members in release["results"].items():
        assert set(members) <= set(now[kind]), kind


@each_release
def test_every_command_keeps_its_flags(release):
    now = freeze.command_flags()
    for command, flags in release["commands"].items():
        assert set(flags) <= set(now[command]), command


@each_release
def test_every_calculator_keeps_its_inputs_and_options(release):
    now = freeze.calculator_inputs()
    for calculator, inputs in release["calculators"].items():
        for name, options in inputs.items():
            assert set(options) <= set(now[calculator][name]), f"{calculator}.{name}"


@each_release
def test_every_page_keeps_its_address(release):
    assert set(release["pages"]) <= set(freeze.page_names())


def test_every_numbered_sheet_keeps_its_problems():
    released = [item for release in RELEASES.values() for item in release.get("problems", {}).items()]
    now = freeze.problem_numbers()
    assert released
    assert [title for title, numbers in released if now.get(title) != numbers] == []


def test_the_version_has_risen_if_the_interface_differs_from_a_releases():
    now = freeze.promises()
    for release in RELEASES.values():
        then = release.get("version", "0.1.0")  # the first release did not record it
        assert now == release or Version(now["version"]) > Version(then)


@pytest.mark.parametrize("link", LINKS, ids=lambda link: link.partition(".")[0])
def test_a_released_link_opens_with_its_values(link):
    form = Form(find(link.partition(".")[0]))
    apply_link(form, link)
    assert form.answer().refusal == ""
    written = {key: text for key, text in parse_qsl(link, keep_blank_values=True) if not key.endswith(".v")}
    assert written.items() <= dict(to_link(form)).items()
