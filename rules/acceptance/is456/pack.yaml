# Clauses 15 and 16 of IS 456:2000, with Amendment 4. The figures rest on guides and other programs, not on
# the printed standard; those that no source confirmed are marked `unconfirmed`.
pack:
  name: IS 456
  title: IS 456:2000
  uses: [acceptance/common, acceptance/cubes]
  units: si
  bare_citations: [§*, Table *]
  acceptance_topics: Acceptance
