"""Times the library and the site against their peers. See docs/performance.md."""
