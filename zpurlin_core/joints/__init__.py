"""Laps and sleeves."""
