"""The local page: a thin layer over the same check that the command makes."""
