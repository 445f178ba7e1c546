"""The PC side of GearCalc: the `gearcalc` command. Nothing in here is public but the command."""
