"""The methods that the questions share."""
