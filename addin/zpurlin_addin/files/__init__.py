"""Workbook files: read as data only, and written by changing no more than is needed."""
