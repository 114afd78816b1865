"""One module a file format: from bytes to grids of cells."""
