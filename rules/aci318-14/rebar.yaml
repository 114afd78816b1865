# This edition adds nothing to the ASTM specifications, and cites an A615 from before 2020.
table: rebar

parameters:
  A615_tensile_per_yield: {value: 1.10, reference: ASTM A615-20, unconfirmed: true}
  A706_grade_100_per_yield: {value: 1.17, reference: ASTM A706, unconfirmed: true}

quantities:
  revised:
    formula: is_A615 and given(edition) and edition >= revised_A615
    assumed_when: is_A615 and not given(edition)
    assumption: "no edition: A615 bars meet the higher tensile minimum of the editions before 2020"
    listed_as: guess
  # Only the later editions limit the ratio, so a low one cannot be judged without the edition.
  ratio_limited: >-
    revised or (is_A615 and known(strength_ratio) and strength_ratio < A615_tensile_per_yield
                and needed(edition) >= revised_A615)

guesses:
  edition:
    table: rebar
    values: revised_A615
    taken_as: the specification is an edition from before 2020

remove: [rebar.uniform_elongation]
