"""Calibrations of the fleet and its travel."""

from typing import Any

from motoka.forecast.calibration.interface import Calibrator

CALIBRATORS: tuple[Calibrator[Any], ...] = ()
