"""Short runs in Firefox and WebKit: go live, compute, draw, run and stop an exercise, and search."""

import json
import os
import time

import pytest

import realfluids as rf
from tests.effort import is_long_search
from tools import other_browsers

STATE = "document.querySelector('[data-calculator=nitrogen-state]')"
EXERCISE = "document.querySelector('.rf-exercise')"


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def tab(request, tmp_path_factory):
    start = getattr(other_browsers, request.param)
    try:
        with start(tmp_path_factory.mktemp(request.param), optimizing=is_long_search()) as browser:
            yield browser
    except other_browsers.MissingBrowserError as missing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(missing))


def enter(tab, box, text):
    events = "['input', 'change'].map((name) => box.dispatchEvent(new Event(name, {bubbles: true})))"
    tab.evaluate(f"((box) => (box.focus(), box.value = {json.dumps(text)}, {events}))({box})")


def press(tab, label):
    button = f"[...{EXERCISE}.querySelectorAll('button')].find((button) => button.textContent === '{label}')"
    tab.wait_for(f"!{button}.disabled")
    tab.evaluate(f"{button}.click()")


def run(tab, code, expected=None):
    enter(tab, f"{EXERCISE}.querySelector('textarea')", code)
    press(tab, "Run")
    if expected:
        tab.wait_for(f"{EXERCISE}.querySelector('.rf-output').textContent.includes('{expected}')")


def shown(calculator, output):
    return f"{calculator}.querySelector('[data-output={output}]')?.dataset.si"


def cpu_use(tab):
    """The CPU time that each of the browser's threads takes in the next two seconds."""
    before = tab.thread_times()
    time.sleep(2)
    return {thread: used - before.get(thread, 0) for thread, used in tab.thread_times().items()}


def test_only_the_sites_own_host_is_in_reach(tab, address):
    """The same server under another name stands for any other host."""
    tab.goto(address + "search.html")
    reach = "fetch('{}', {{mode: 'no-cors'}}).then(() => true, () => false)"
    elsewhere = address.replace("127.0.0.1", "localhost")
    assert tab.evaluate(reach.format(address))
    assert not tab.evaluate(reach.format(elsewhere))
    assert any(elsewhere in request for request in tab.refused)


def test_a_calculator_goes_live_computes_and_draws(tab, address):
    tab.goto(address + "nitrogen/gas.html")
    tab.wait_for(f"{STATE}.dataset.live === 'true'")
    drawn = f"[...{STATE}.querySelectorAll('.scatterlayer .point')].map((p) => p.getAttribute('transform')).join()"
    before = tab.wait_for(drawn)
    enter(tab, f"{STATE}.querySelector('input[name=T]')", "200")
    tab.wait_for(f"Number({shown(STATE, 'T')}) === 200")
    assert float(tab.evaluate(shown(STATE, "Z"))) == pytest.approx(rf.nitrogen.state(T=200, p=5e5).Z, rel=1e-12)
    tab.wait_for(f"!['', {json.dumps(before)}].includes({drawn})")


def test_an_exercise_runs_and_stop_ends_its_loop(tab, address):
    """In WebKit a page can say "Stopped." while the loop runs on. Only the thread's CPU time shows that."""
    tab.goto(address + "nitrogen/tunnel.html")
    tunnel = "document.querySelector('[data-calculator=nitrogen-tunnel]')"
    tab.wait_for(f"{tunnel}.dataset.live === 'true' && Boolean({EXERCISE})")
    run(tab, "import realfluids as rf\nprint(f'Z is {rf.nitrogen.state(T=120, p=5e5).Z:.3f}')", "Z is 0.942")

    run(tab, "while True: pass")
    # On a crowded machine a loop gets only part of a core, so the busiest thread sets the scale.
    use = cpu_use(tab)
    most = max(use.values())
    looping = {thread for thread, used in use.items() if used > most / 2}
    assert most > 0.05
    press(tab, "Stop")
    tab.wait_for(f"{EXERCISE}.querySelector('.rf-output').textContent.includes('Stopped.')")
    # The threads that compile, or start the next Python, come to rest in their own time.
    deadline = time.monotonic() + 60
    while looping := looping & {thread for thread, used in cpu_use(tab).items() if used > most / 5}:
        assert time.monotonic() < deadline, "The loop runs on."

    run(tab, "print(6 * 7, 'again')", "42 again")
    before = tab.evaluate(f"{tunnel}.querySelector('[data-si]').dataset.si")
    enter(tab, f"{tunnel}.querySelector('input[name=T0]')", "200")
    tab.wait_for(f"![undefined, '{before}'].includes({tunnel}.querySelector('[data-si]')?.dataset.si)")


def test_search_finds_a_calculator(tab, address):
    tab.goto(address + "search.html?q=wind+tunnel")
    links = tab.wait_for("[...document.querySelectorAll('#search-results a')].map((link) => link.href).join(' ')")
    assert address + "nitrogen/tunnel.html#calculator-nitrogen-tunnel" in links.split()
