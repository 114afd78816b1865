"""Writes what a report says as a page, terminal text or an export."""
