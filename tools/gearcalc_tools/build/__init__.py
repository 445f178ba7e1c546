"""Makes the files that go onto a board."""
