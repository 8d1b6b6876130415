"""Plays model-labelled conversations and scores their last replies. See docs/measurements.md."""
