"""Backtests of the national models."""

from fastapi import APIRouter

router = APIRouter(tags=["Calibration"])
