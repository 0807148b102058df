"""The national models that a set may name. A new one needs a file and a line here."""

from motoka.models.national import baselines, combination, elasticity, error_correction, gompertz, logistic, tanner

MODELS = {
    model.name: model
    for model in (
        logistic.TTM_AR1,
        logistic.TTM_NO_TIME,
        logistic.TTM,
        logistic.VFEM,
        elasticity.REGRESSION_C,
        elasticity.REGRESSION_A,
        elasticity.REGRESSION_B,
        elasticity.LOG_FORM,
        tanner.TANNER,
        gompertz.GOMPERTZ,
        error_correction.ERROR_CORRECTION,
        baselines.DRIFT,
        baselines.NO_CHANGE,
        baselines.STRAIGHT_LINE,
        combination.COMBINATION,
    )
}

# What a calibration fits when it names no model. Given true drivers, it is the most accurate in New Zealand.
RECOMMENDED = logistic.TTM_AR1.name
