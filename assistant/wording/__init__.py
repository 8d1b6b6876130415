"""From reports to text in the user's language."""
