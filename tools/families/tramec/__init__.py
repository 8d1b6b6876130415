"""Tramec's general chapter: what a gearbox must deliver. It holds no ratings, so never a size."""
