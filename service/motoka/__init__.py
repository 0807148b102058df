"""Motoka: New Zealand's one source of car ownership forecasts."""
