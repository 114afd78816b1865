"""The tables of analysis programs, as `rules/data/programs.yaml` describes them."""
