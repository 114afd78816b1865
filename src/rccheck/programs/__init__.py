"""The tables of analysis programs, as `rules/data/programs` describes them."""
