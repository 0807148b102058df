"""Checking a region's own figures."""

from fastapi import APIRouter

router = APIRouter(tags=["Zones"])
