"""Every calculator on every page, in the browser. A page is started twice: Python's start is what takes the time."""

import csv
import io
import re
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from realfluids.calculators import link
from realfluids.calculators.download import answer_csv
from realfluids.calculators.form import Form
from realfluids.calculators.registry import all_calculators, find
from realfluids.calculators.spec import Number, TableInput
from realfluids.views.answer_html import values_html
from tests.site.audit import audit

BOOK = Path(__file__).parents[2] / "book"
HOSTILE = '<img id=injected src=x onerror="alert(1)">'
FOUND = {
    path.relative_to(BOOK).with_suffix(".html").as_posix(): re.findall(
        r'calculator\(\\"([\w-]+)', path.read_text(encoding="utf-8")
    )
    for path in sorted(BOOK.glob("*/*.ipynb"))
}
PAGES = {page: names for page, names in FOUND.items() if names}


def test_every_calculator_is_on_a_page():
    assert {name for names in PAGES.values() for name in names} == {c.name for c in all_calculators()}


def first_entry(name):
    return next(item for item in Form(find(name)).active() if isinstance(item, Number | TableInput))


def settled(page, name):
    return page.locator(f'[data-calculator="{name}"][data-live="true"][aria-busy="false"]')


def shown_numbers(form):
    pairs = form.locator("[data-si]").evaluate_all("all => all.map(e => [e.dataset.output, Number(e.dataset.si)])")
    return dict(pairs)


def in_cpython(page, name):
    form = Form(find(name))
    link.apply_link(form, urlsplit(page.evaluate("location.href")).query)
    return form


def cells(text, compared=float):
    def number_or_text(cell):
        try:
            return compared(float(cell))
        except ValueError:
            return cell

    rows = csv.reader(io.StringIO(text.lstrip("\ufeff"), newline=""))
    return [number_or_text(cell) for row in rows if not row[0].startswith("#") for cell in row]


def assert_agrees_with_cpython(page, name):
    form, element = in_cpython(page, name), settled(page, name)
    answer = form.answer()
    assert not answer.refusal
    expected = dict(re.findall(r'data-output="([^"]+)" data-si="([^"]+)"', values_html(answer, form.units)))
    expect(element).to_be_visible()
    assert shown_numbers(element) == pytest.approx({key: float(text) for key, text in expected.items()}, rel=1e-5)
    assert element.locator(".rf-live .main-svg").count() >= len(answer.charts)
    with page.expect_download() as download:
        element.get_by_role("button", name="Download CSV").click()
    saved = download.value.path().read_bytes().decode("utf-8")
    assert cells(saved) == cells(answer_csv(form, answer), lambda number: pytest.approx(number, rel=1e-5, abs=1e-9))


@pytest.mark.parametrize("path", PAGES)
def test_a_reader_uses_each_calculator(page, address, path):
    names = PAGES[path]
    page.goto(f"{address}{path}?{urlencode({f'{name}.{first_entry(name).name}': HOSTILE for name in names})}")
    for name in names:
        element, item = settled(page, name), first_entry(name)
        box = element.locator(f'[name="{item.name}"]')
        expect(element.locator(".rf-refusal")).to_be_visible()
        expect(box).to_have_value(HOSTILE)
        assert page.locator("#injected").count() == 0

        element.get_by_role("button", name="Reset").click()
        expect(element.locator(".rf-answer .rf-refusal")).to_have_count(0)
        expect(element).to_be_visible()
        if isinstance(item, Number):
            box.fill("−1e20")
            expect(element.locator(".rf-refusal")).to_be_visible()
            assert shown_numbers(element) == {}
            expect(element.get_by_role("button", name="Download CSV")).to_be_disabled()
            default = Form(find(name)).text(item)
            box.fill(default.replace(".", ","))
            expect(element.locator("[data-action=download]")).to_be_enabled()
            element.locator(f'[data-slider="{item.name}"]').press("ArrowRight")
            expect(box).not_to_have_value(default.replace(".", ","))
        element.locator('[name="units"]').select_option("us")
        page.wait_for_function("text => location.search.includes(text)", arg=f"{name}.units=us")
        assert_agrees_with_cpython(page, name)

    before = {name: settled(page, name).locator(".rf-answer, .rf-details").all_inner_texts() for name in names}
    page.reload()
    for name in names:
        expect(settled(page, name).locator('[name="units"]')).to_have_value("us")
        assert settled(page, name).locator(".rf-answer, .rf-details").all_inner_texts() == before[name]
    audit(page)


@pytest.mark.parametrize("path", PAGES)
def test_without_scripts_the_stills_and_numbers_show(browser, address, path):
    page = browser.new_page(java_script_enabled=False)
    page.goto(address + path)
    for name in PAGES[path]:
        element = page.locator(f'[data-calculator="{name}"]')
        assert element.locator("svg.rf-still:visible").count() == len(Form(find(name)).answer().charts)
        assert element.locator("table").first.is_visible()
        assert element.locator('[name="units"]').is_disabled()
    page.close()
