"""A board at the end of a cable, reached through mpremote."""
