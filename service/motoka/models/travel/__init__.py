"""How far cars are driven."""
