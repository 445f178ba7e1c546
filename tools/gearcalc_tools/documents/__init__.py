"""Pages for paper, and the made parts of the manual."""
