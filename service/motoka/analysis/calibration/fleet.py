"""Calibrations of the fleet and its travel."""

from typing import Any

from motoka.analysis.calibration import car_use, multi_car, scrappage
from motoka.analysis.calibration.interface import Calibrator

CALIBRATORS: tuple[Calibrator[Any], ...] = (scrappage.CALIBRATOR, multi_car.CALIBRATOR, car_use.CALIBRATOR)
