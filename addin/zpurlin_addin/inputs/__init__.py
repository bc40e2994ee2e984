"""Cell values, section text and model blocks, read into core objects."""
