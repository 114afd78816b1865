"""Lab logs: from the rows and columns that a lab keeps to one row for each specimen."""
