"""The sheets that every model calculation shares."""
