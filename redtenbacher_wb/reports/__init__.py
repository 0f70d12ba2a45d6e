"""What is said and drawn about a sized part."""
