"""Jobs and readings, to and from the PC."""
