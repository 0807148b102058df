"""National models of cars per head."""
