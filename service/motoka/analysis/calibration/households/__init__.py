"""Calibrations of households, licences and zones."""

from typing import Any

from motoka.analysis.calibration.households.cohorts import LICENCE_COHORTS
from motoka.analysis.calibration.households.income_shift import INCOME_SHIFT
from motoka.analysis.calibration.households.logit import HOUSEHOLD_LOGIT
from motoka.analysis.calibration.households.margins import HOUSEHOLD_MARGINS
from motoka.analysis.calibration.households.zonal import ZONAL_REGRESSION
from motoka.analysis.calibration.interface import Calibrator

CALIBRATORS: tuple[Calibrator[Any], ...] = (
    HOUSEHOLD_LOGIT,
    HOUSEHOLD_MARGINS,
    LICENCE_COHORTS,
    ZONAL_REGRESSION,
    INCOME_SHIFT,
)
