"""The ZP_ functions, each declared once."""
