"""Chunk, embed and search passages."""
