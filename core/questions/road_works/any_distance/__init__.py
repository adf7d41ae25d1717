"""Road works where a route of any length counts, so that all hangs on which parts stay joined."""
