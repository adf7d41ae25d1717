"""What given sites achieve."""
