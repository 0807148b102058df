"""Small pieces with no domain knowledge."""
