"""Texts and numbers in the user's language and units. The PC tools use these too."""
