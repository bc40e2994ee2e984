"""The code that writes the workbooks."""
