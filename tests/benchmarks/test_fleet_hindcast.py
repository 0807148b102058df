from benchmarks.accuracy.fleet_hindcast import errors, hindcast


def test_the_hindcast_tracks_exits_and_ageing_better_than_holding_2013(shared):
    scores = errors(hindcast(shared / "data" / "national")).abs()
    assert scores.loc["Motoka", "exits_mean_abs_pct"] < 5 < scores.loc["2013 rates held", "exits_mean_abs_pct"]
    assert scores.loc["Motoka", "age_last_years"] < 0.5 < scores.loc["2013 rates held", "age_last_years"]
