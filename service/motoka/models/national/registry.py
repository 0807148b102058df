"""The national models that a set may name."""

from motoka.models.national import elasticity, ttm

MODELS = {"elasticity": elasticity, "ttm": ttm}
