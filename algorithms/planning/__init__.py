"""The runs that choose or judge sites and road works."""
