"""Building blocks for a workbook, on XlsxWriter."""
