"""The strain at the most compressed fibre, which the section solvers share."""

import numpy as np

from rccheck.arrays import Floats

# Left out of a call, these make no difference of their own: the bars are alike in tension and in
# compression and displace the block's concrete, and the crushing strain holds at any depth of c.
LAW_DEFAULTS: dict[str, str | float] = {
    "fy_compression": "fy",
    "displaced_stress": "block_stress",
    "uniform_strain": "crushing_strain",
}
LAW_MEASURES = {
    "fy_compression": "stress",
    "displaced_stress": "stress",
    "uniform_strain": "number",
}


def share_of_crushing(c: Floats, depth: Floats, uniform_share: Floats) -> Floats | float:
    """The strain of the most compressed fibre, as a share of the crushing strain.

    It is 1 while the neutral axis is within the section. Beyond that, the strains turn about the
    point that keeps the strain of uniform compression, which is `uniform_share` of crushing.
    """
    if (uniform_share == 1).all():
        return 1.0
    beyond = np.maximum(c, depth)
    return uniform_share * beyond / (beyond - depth * (1 - uniform_share))
