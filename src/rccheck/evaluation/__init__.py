"""Runs a pack's clauses over arrays: cases, links, judging and tracing."""
