"""What the support desk does beyond chatting."""
