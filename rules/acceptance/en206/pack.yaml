# A site's identity testing, by Annex B of EN 206:2013. The figures rest on guides and other programs,
# not on the printed standard; those that no source confirmed are marked `unconfirmed`.
pack:
  name: EN 206
  title: EN 206, identity testing
  uses: [acceptance/common, acceptance/cubes]
  units: si
  bare_citations: [§*, Table *, Annex *]
  acceptance_topics: Acceptance
