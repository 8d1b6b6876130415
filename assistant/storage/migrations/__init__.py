"""Alembic's script folder. `Database` applies its revisions on first use."""
