"""Tramec UDL mechanical speed variators."""
