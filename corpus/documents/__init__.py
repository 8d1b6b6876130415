"""Readers that turn a user's PDF, Markdown, text or HTML file into citable chunks."""
