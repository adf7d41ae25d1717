"""What all tools share: the base class, a call, and groups of parameters."""
