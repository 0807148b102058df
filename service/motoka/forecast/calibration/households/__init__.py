"""Calibrations of households, licences and zones."""

from typing import Any

from motoka.forecast.calibration.households.cohorts import LICENCE_COHORTS
from motoka.forecast.calibration.households.income_shift import INCOME_SHIFT
from motoka.forecast.calibration.households.logit import HOUSEHOLD_LOGIT
from motoka.forecast.calibration.households.zonal import ZONAL_REGRESSION
from motoka.forecast.calibration.interface import Calibrator

CALIBRATORS: tuple[Calibrator[Any], ...] = (HOUSEHOLD_LOGIT, LICENCE_COHORTS, ZONAL_REGRESSION, INCOME_SHIFT)
