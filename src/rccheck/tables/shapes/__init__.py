"""Steps that turn a sheet, however it is laid out, into grids with one member to a row."""
