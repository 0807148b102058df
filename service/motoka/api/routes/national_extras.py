"""What is served beside the agreed national forecast."""

from fastapi import APIRouter

router = APIRouter(tags=["Forecasts"])
