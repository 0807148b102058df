"""Spreading control totals over zones."""

from fastapi import APIRouter

router = APIRouter(tags=["Zones"])
