"""How much one request may hold. Each is far above real use."""

MESSAGE_CHARACTERS = 8000
EDITS = 50
BODY_BYTES = 2**20
UPLOAD_BYTES = 64 * 2**20
PAGE_SIZE = 200
ORIGINAL_LINES = 400
HISTORY_MESSAGES = 100
"""User messages in one request of the OpenAI-compatible route."""
SLOW_TURNS = 64
"""Turns that may wait for the search or for a language model at one time, in one server."""
