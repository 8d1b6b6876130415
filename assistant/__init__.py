"""A turn: read, plan, call tools, word the reply and guard it."""
