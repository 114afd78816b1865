# A producer's conformity control, by §8.2.1 of EN 206:2013, one concrete at a time. The figures rest on guides
# and other programs, not on the printed standard; those that no source confirmed are marked `unconfirmed`.
pack:
  name: EN 206
  title: EN 206, conformity of production
  uses: [acceptance/common, acceptance/cubes, acceptance/en206/each_result, acceptance/en206/mixes]
  units: si
  bare_citations: [§*, Table *, Annex *]
  acceptance_topics: Acceptance
