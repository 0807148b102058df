"""The plots of docs/evidence.md."""

from pathlib import Path

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

BLUE, ORANGE, GREEN, PINK, GREY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#777777"
PLOTTED_MODELS = {"combination": BLUE, "ttm_ar1": GREEN, "elasticity": ORANGE, "straight_line": PINK, "no_change": GREY}


def draw_forecast(fit: pd.DataFrame, scenarios: dict[str, pd.DataFrame], others: pd.DataFrame, path: Path) -> None:
    figure = Figure((9, 4.8), layout="constrained")
    axes, medium = figure.subplots(), scenarios["medium"]
    edges = medium["cars_per_capita_p05"], medium["cars_per_capita_p95"]
    axes.plot(fit["observed"], ".", color="black", label="Observed")
    axes.plot(fit["fitted"], color=GREEN, label="Fitted")
    axes.plot(medium["cars_per_capita"], color=BLUE, linewidth=2, label="Medium")
    axes.fill_between(medium.index, *edges, color=BLUE, alpha=0.15, linewidth=0, label="5-95% band")
    for name, label in (("low", "Low and high"), ("high", None)):
        axes.plot(scenarios[name]["cars_per_capita"], "--", color=BLUE, linewidth=1, label=label)
    axes.plot(medium["saturation"], ":", color=GREY, label="Medium's saturation")
    axes.plot(scenarios["erp2"]["cars_per_capita"], color=ORANGE, label="The erp2 scenario")
    axes.plot(others.query("model == 'erp2'")["cars_per_capita"], "x", color=ORANGE, label="ERP2's own baseline")
    _finish(axes, "The nz set: history, fit and forecast", "Cars per head")
    _save(figure, path)


def draw_backtest(scores: pd.DataFrame, path: Path) -> None:
    figure = Figure((9, 3.8), layout="constrained")
    for axes, drivers in zip(figure.subplots(1, 2, sharey=True), ("assumed", "true"), strict=True):
        for model, colour in PLOTTED_MODELS.items():
            rows = scores[(scores["model"] == model) & (scores["drivers"] == drivers)].dropna(subset="horizon_years")
            axes.plot(rows["horizon_years"], rows["mean_abs_error_pct"], ".-", color=colour, label=model)
        axes.set(xlabel="Years ahead", ylim=(0, 16))
        _finish(axes, f"With {drivers} drivers", "Mean absolute error, %")
    _save(figure, path)


def draw_rr394(comparison: pd.DataFrame, forecast: pd.DataFrame, path: Path) -> None:
    figure = Figure((9, 3.8), layout="constrained")
    panels = {"Fitted to 1996 (section 3.2.1)": comparison, "The 2009 forecast": forecast}
    for axes, (title, paths) in zip(figure.subplots(1, 2), panels.items(), strict=True):
        axes.plot(paths["Observed"], "o", color="black", markersize=3, label="Observed")
        for name, colour in zip(paths.columns[1:], (ORANGE, PINK, GREEN, BLUE), strict=True):
            axes.plot(paths[name], color=colour, label=name)
        _finish(axes, title, "Cars per head, as RR394 counts them")
    _save(figure, path)


def _finish(axes: Axes, title: str, ylabel: str) -> None:
    axes.set_title(title, loc="left")
    axes.set_ylabel(ylabel)
    axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.3)
    axes.legend(loc="upper left", fontsize=9, framealpha=1)


def _save(figure: Figure, path: Path) -> None:
    figure.savefig(path, dpi=100, metadata={"Software": None})
