"""What the tools share: the base class, one call, parameter groups, reading and delivery."""
