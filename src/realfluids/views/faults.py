"""What a reader is told when a calculator fails through a fault of ours, rather than refusing."""

import traceback
import warnings
from urllib.parse import urlencode

from realfluids import __version__
from realfluids.forms.answer import Answer
from realfluids.forms.form import Form
from realfluids.forms.link import to_link


def fault_answer(form: Form, *, on_site: bool) -> Answer:
    """The answer to show while the exception is being handled. Its own words would mean nothing to a reader.

    The traceback goes out as a RuntimeWarning, which reaches the browser's console or JupyterLab's log, and fails
    any test.
    """
    warnings.warn(traceback.format_exc(), RuntimeWarning, stacklevel=2)
    query = f"?{urlencode(to_link(form))}"
    told = f"This calculation failed. The fault is ours, in realfluids {__version__}, and not yours. Please report it"
    if on_site:
        return Answer(refusal=f"{told} to whoever publishes this handbook.", link=query)
    return Answer(refusal=f"{told}, and quote this line, which repeats it: {query}")
