"""Calculators: pure functions from a validated request to a validated report."""
