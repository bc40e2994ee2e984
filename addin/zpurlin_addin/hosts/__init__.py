"""Thin adapters that offer the one function list to each spreadsheet."""
