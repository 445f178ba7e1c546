"""What survives power-off. The formats are in docs/formats.md."""
