"""What the user sees. A screen takes a key and returns at once."""
