"""From grids of cells to typed tables, and a list of what was wrong in them."""
