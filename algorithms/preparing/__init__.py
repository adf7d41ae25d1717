"""The runs that turn downloads into roads, people and survival."""
