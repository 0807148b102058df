"""Calibrations of households, licences and zones."""

from typing import Any

from motoka.forecast.calibration.interface import Calibrator

CALIBRATORS: tuple[Calibrator[Any], ...] = ()
