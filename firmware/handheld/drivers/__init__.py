"""What touches the pins. Only these modules and the board files import `machine`."""
