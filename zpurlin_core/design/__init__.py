"""Checking a line, and the searches built on that check."""
