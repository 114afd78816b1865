"""From rule files to a compiled pack. It names no table, column or code."""
