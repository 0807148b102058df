"""The national models that a set may name. A new one needs a file and a line here."""

from motoka.models.national import baselines, elasticity, error_correction, gompertz, logistic, tanner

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
    )
}

# The most accurate in the New Zealand backtest: see docs/evidence.md.
RECOMMENDED = logistic.TTM_AR1.name
