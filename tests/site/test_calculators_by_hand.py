"""What a reader does with a mouse, a finger and the menus of units, on the nitrogen pages."""

import pytest
from PIL import Image
from playwright.sync_api import expect

LIVE = '[data-calculator="{}"][data-live="true"][aria-busy="false"]'
PHONE = {"viewport": {"width": 380, "height": 740}, "has_touch": True, "is_mobile": True}


def reader(browser, **options):
    """A new profile, since the units are remembered."""
    with browser.new_context(reduced_motion="reduce", service_workers="block", **options) as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        yield page
    assert faults == []


@pytest.fixture
def laptop(browser):
    yield from reader(browser, viewport={"width": 1366, "height": 768})


@pytest.fixture
def phone(browser):
    yield from reader(browser, **PHONE)


def opened(page, address, name):
    page.goto(f"{address}#calculator-{name}")
    form = page.locator(LIVE.format(name))
    form.evaluate("form => form.scrollIntoView()")
    expect(form.locator(".rf-draggable").first).to_be_visible()
    return form


def middle(element):
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def state_on(chart):
    return middle(chart.locator(".scatterlayer .point").last)


def wait_for_state(chart, x, y):
    """The marker is drawn by plotly.js from Python's answer, so this closes the loop through both."""
    near = """([chart, x, y]) => {
      const box = [...chart.querySelectorAll(".scatterlayer .point")].at(-1).getBoundingClientRect();
      return Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y) < 2.5;
    }"""
    chart.page.wait_for_function(near, arg=[chart.element_handle(), x, y], timeout=30_000)


def test_a_mouse_drags_the_state_and_enlarges_and_saves_the_chart(laptop, address):
    form = opened(laptop, f"{address}nitrogen/gas.html", "nitrogen-state")
    for chart in form.locator(".rf-chart:has(.rf-draggable)").all()[:2]:
        x, y = state_on(chart)
        laptop.mouse.move(x, y)
        laptop.mouse.down()
        laptop.mouse.move(x + 60, y - 8, steps=4)
        laptop.mouse.up()
        wait_for_state(chart, x + 60, y - 8)
    T = form.locator('[name="T"]').input_value()
    laptop.wait_for_function("T => location.search.includes(`nitrogen-state.T=${T}&`)", arg=T)

    chart = form.locator(".rf-chart").first
    chart.get_by_role("button", name="Enlarge").press("Enter")
    laptop.wait_for_function("document.querySelector(':popover-open .main-svg')?.clientWidth > 1000")
    laptop.keyboard.press("Escape")
    expect(chart.locator(".rf-draggable")).to_be_visible()
    with laptop.expect_download() as download:
        chart.get_by_role("button", name="Save").click()
    picture = Image.open(download.value.path())
    assert (picture.format, picture.width) == ("PNG", 1800)
    assert len(picture.getcolors(10**6)) > 50

    # A button as the prose has them.
    button = '<button type="button" data-set-up="nitrogen-state" data-query="nitrogen-state.T=360">Set up</button>'
    form.evaluate("(form, html) => form.closest('article').insertAdjacentHTML('afterbegin', html)", button)
    laptop.get_by_role("button", name="Set up", exact=True).first.click()
    expect(form).to_be_in_viewport()
    expect(form.locator('[name="p"]')).to_have_value("0.5")
    form.get_by_role("button", name="Set temperature to 350 K").click()
    expect(form.locator('[data-output="T"]')).to_have_attribute("data-si", "350.0")


def test_units_are_typed_chosen_and_remembered_on_the_next_page(laptop, address):
    form = opened(laptop, f"{address}nitrogen/gas.html", "nitrogen-state")
    box = form.locator('[name="p"]')
    box.fill("3 bar")
    box.press("Tab")
    expect(box).to_have_value("0.3")
    form.get_by_label("Pressure, unit").select_option("kPa")
    expect(box).to_have_value("300")
    box.fill("1,000")
    form.get_by_role("button", name="I mean 1000 kPa").click()
    expect(form.locator('[data-output="p"]')).to_have_attribute("data-si", "1000000.0")

    # A button for another page's calculator, as an answer has them.
    button = '<button type="button" data-set-up="nitrogen-tunnel" data-query="nitrogen-tunnel.p0=250000">Go</button>'
    form.evaluate("(form, html) => form.insertAdjacentHTML('beforebegin', html)", button)
    laptop.get_by_role("button", name="Go", exact=True).click()
    tunnel = laptop.locator(LIVE.format("nitrogen-tunnel"))
    expect(tunnel.locator('[name="p0"]')).to_have_value("250")
    expect(tunnel).to_be_in_viewport()


def test_on_a_phone_a_finger_moves_the_state_and_the_picture_stays_in_view(phone, address):
    form = opened(phone, f"{address}nitrogen/gas.html", "nitrogen-state")
    chart, screen = form.locator(".rf-chart").first, phone.context.new_cdp_session(phone)
    x, y = state_on(chart)
    phone.touchscreen.tap(x + 90, y + 10)
    wait_for_state(chart, x + 90, y + 10)
    # Straight down, which anywhere else than on the state would scroll the page.
    for kind, down in (("touchStart", 10), ("touchMove", 30), ("touchMove", 50), ("touchMove", 70)):
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x + 90, "y": y + down}]})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    wait_for_state(chart, x + 90, y + 70)

    slider = form.locator('[data-slider="p"]')
    slider.evaluate("slider => scrollBy(0, slider.getBoundingClientRect().top - innerHeight * 0.55)")
    picture, track = chart.bounding_box(), slider.bounding_box()
    assert 40 <= picture["y"] < picture["y"] + picture["height"] <= track["y"]
    phone.evaluate("scrollBy(0, -20)")
    expect(phone.locator("#pst-back-to-top")).to_be_visible()
    back, bar = (phone.locator(name).bounding_box() for name in ("#pst-back-to-top", ".bd-header-article"))
    assert bar["y"] <= back["y"] < back["y"] + back["height"] <= bar["y"] + bar["height"]
    for button in phone.locator(".bd-header-article .btn:visible").all():
        assert not back["x"] - 14 < middle(button)[0] < back["x"] + back["width"] + 14


def test_a_fixed_figure_can_be_hovered_without_python(laptop, address):
    workers = []
    laptop.on("request", lambda request: "worker" in request.url and workers.append(request.url))
    laptop.goto(f"{address}methane/accuracy.html")
    chart = laptop.locator(".rf-figure .rf-chart").first
    chart.hover()
    line = chart.locator(".scatterlayer .js-line").first
    on_line = "line => line.getPointAtLength(0).matrixTransform(line.getScreenCTM())"
    laptop.mouse.move(*line.evaluate(f"line => {{ const at = ({on_line})(line); return [at.x + 2, at.y]; }}"), steps=3)
    expect(chart.locator(".hovertext")).to_contain_text(":")
    assert workers == []
