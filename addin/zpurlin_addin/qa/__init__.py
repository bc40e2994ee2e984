"""Verify, compare and repair workbooks."""
