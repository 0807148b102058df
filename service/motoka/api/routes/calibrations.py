"""Calibrations."""

from fastapi import APIRouter

router = APIRouter(tags=["Calibration"])
