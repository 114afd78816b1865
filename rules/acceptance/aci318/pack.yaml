# Strength tests judged as Chapter 26 has it. A code that renumbers ACI 318-19 renumbers these too.
pack:
  name: ACI 318-19
  uses: acceptance/common
  bare_citations: [§*, Table *, Eq. *]
  acceptance_topics: Acceptance
