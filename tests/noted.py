"""Finds the points of an array that have a note, for the tests of each report."""

import numpy as np

from realfluids.core.inspection import noted_points


def noted_with(result, words):
    """The mask of the points that have a note with these words."""
    masks = [mask for message, mask in noted_points(result).items() if words in message]
    return np.any([np.zeros(result.shape, bool), *masks], axis=0)
