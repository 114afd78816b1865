"""Bars, grades and section solvers, which rules call by name."""
