"""The command line, the site's build and what the site runs in the browser. Internal."""
