"""Fleet and travel forecasts."""

from fastapi import APIRouter

router = APIRouter(tags=["Forecasts"])
