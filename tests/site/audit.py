"""The checks of accessibility and width that every page gets."""

from axe_playwright_python.base import AXE_SCRIPT

from tests.effort import is_long_search
from tools.page_ready import ALL_TYPESET

PHONE = {"width": 380, "height": 800}
# A picture's or a formula's thousands of strokes are hidden from screen readers, and would slow axe tenfold.
EMPTY_DRAWINGS = "document.querySelectorAll('.rf-still, .main-svg, mjx-math').forEach(one => one.replaceChildren())"
TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
# The theme makes its scrolling blocks focusable some time after a resize.
BLOCKS_MARKED = """[...document.querySelectorAll('pre, .cell_output > .output, .pst-scrollable-table-container')]
  .every(one => one.tabIndex === 0 || (one.scrollWidth <= one.clientWidth && one.scrollHeight <= one.clientHeight))"""
# Measuring contrast takes most of axe's time, and texts have the same contrast if they and all their ancestors are
# painted alike. So of each such group, this leaves axe only the first text and the longest.
SAMPLE_CONTRAST = """() => {
  const groups = new Map();
  const visit = (element, inherited) => {
    const style = getComputedStyle(element);
    const paint = `${inherited} ${element.tagName} ${style.background} ${style.opacity} ${style.position}`;
    const text = [...element.childNodes].map(node => node.nodeType === Node.TEXT_NODE ? node.data.trim() : "").join("");
    const sampled = text && element.checkVisibility({visibilityProperty: true}) && !element.matches(":disabled");
    element.toggleAttribute("data-sampled-out", Boolean(sampled));
    if (sampled) {
      const key = `${paint} ${style.color} ${style.fill} ${style.font} ${style.textShadow}`;
      const group = groups.get(key) ?? {first: element, length: 0};
      groups.set(key, text.length > group.length ? {...group, longest: element, length: text.length} : group);
    }
    if (style.display !== "none") for (const child of element.children) visit(child, paint);
  };
  visit(document.body, "");
  for (const {first, longest} of groups.values()) [first, longest].map(one => one.removeAttribute("data-sampled-out"));
  axe.configure({rules: [{id: "color-contrast", selector: ":not([data-sampled-out])"}]});
}"""
SERIOUS_FINDINGS = """async options => {
  const {violations} = await axe.run({resultTypes: ["violations"], preload: false, reporter: "no-passes", ...options});
  return violations.filter(v => ["serious", "critical"].includes(v.impact)).map(v => [v.id, v.nodes[0].html]);
}"""


def audit(page):
    """axe-core finds nothing serious, on a light laptop screen or on a dark phone, and the page fits the phone."""

    def findings(size, theme, **options):
        page.set_viewport_size(size)
        page.emulate_media(color_scheme=theme)
        page.wait_for_function("theme => document.documentElement.dataset.theme === theme", arg=theme)
        page.evaluate(TWO_FRAMES)  # The charts are redrawn for the new size and theme by then.
        page.evaluate(EMPTY_DRAWINGS)
        page.wait_for_function(BLOCKS_MARKED, polling=50)
        if not is_long_search():
            page.evaluate(SAMPLE_CONTRAST)
        return page.evaluate(SERIOUS_FINDINGS, options)

    page.wait_for_function(ALL_TYPESET, polling=100)
    page.add_style_tag(content="* { transition: none !important }")
    page.evaluate(AXE_SCRIPT)
    # The rule that all content be inside a landmark is slow, and what it finds never counts as serious.
    found = findings(page.viewport_size, "light", rules={"region": {"enabled": False}})
    assert found == [], found
    found = findings(PHONE, "dark", runOnly=["color-contrast", "scrollable-region-focusable"])
    assert found == [], found
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
