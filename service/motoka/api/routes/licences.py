"""Licence holding forecasts."""

from fastapi import APIRouter

router = APIRouter(tags=["Forecasts"])
