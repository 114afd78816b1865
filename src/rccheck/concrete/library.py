"""All that rules can call on by name for reinforced concrete. The compiler is handed this."""

from rccheck.concrete import axial_load, bars, flexure, grades, interaction
from rccheck.language.library import Library

CONCRETE = Library(
    kinds=(bars.BARS,),
    notations=tuple(grades.NOTATIONS),
    functions=(
        bars.BARS.nothing(bars.Callout("none")),
        *bars.PROPERTIES.values(),
        flexure.neutral_axis,
        axial_load.depth_under_load,
        axial_load.moment_at_depth,
        axial_load.load_at_peak,
        interaction.neutral_angle,
        interaction.neutral_depth,
        interaction.block_area,
        interaction.block_centroid_x,
        interaction.block_centroid_y,
        interaction.perimeter_x,
        interaction.perimeter_y,
    ),
)
