"""Generates order lines and stacked forecasts, and works out their review with pandas. Run it in this folder."""
import numpy as np
import pandas as pd

random = np.random.default_rng(5)
keys = ["region", "product"]
days = pd.bdate_range("2025-07-01", "2025-11-12")  # November is incomplete.
rates = {("North", "Tea"): 1.2, ("North", "Mate"): 0.3, ("South", "Tea"): 0.8, ("South", "Mate"): 0.1}
lines = [
    (day, *key, random.integers(-1, 12))
    for day in days
    for key, rate in rates.items()
    for _ in range(max(random.poisson(rate), key == ("North", "Tea")))
    if key != ("South", "Mate") or day.month < 10
]
orders = pd.DataFrame(lines + [(days[70], "South", "Cocoa", 9)], columns=["date", *keys, "quantity"])
orders.sample(frac=1, random_state=1).to_csv("orders.csv", index=False, date_format="%d.%m.%Y", sep=";")

rows = []
for origin in pd.date_range("2025-07-01", periods=3, freq="MS"):
    for key, rate in rates.items():
        for step in (1, 2, 3):
            statistical = round(110 * rate * random.uniform(0.7, 1.4), 2)
            final = round(statistical * (1.2 if key[0] == "South" else 1), 2)
            rows.append((*key, origin + pd.DateOffset(months=step), step, origin, final, statistical))
bottom = pd.DataFrame(rows, columns=[*keys, "date", "step", "origin", "forecast", "statistical"])


def with_totals(table, by, values):
    regions = table.groupby(["region", *by], as_index=False)[values].sum().assign(product="Total", level="region")
    grand = table.groupby(by, as_index=False)[values].sum().assign(region="Total", product="Total", level="grand total")
    return pd.concat([grand, regions, table.assign(level="region / product")])


def with_bounds(table):
    return table.assign(lower_95=(0.8 * table.forecast).round(2), upper_95=(1.2 * table.forecast).round(2))


forecasts = with_bounds(with_totals(bottom, ["date", "step", "origin"], ["forecast", "statistical"]).round(2))
forecasts = forecasts.assign(model="auto", adjustment=(forecasts.forecast - forecasts.statistical).round(2))
columns = ["date", "model", "step", "forecast", "lower_95", "upper_95", "origin", "level", "statistical", "adjustment"]
forecasts[keys + columns].to_csv("forecasts.csv", index=False)

sold = orders.groupby([*keys, pd.Grouper(key="date", freq="MS")]).quantity.sum().rename("actual").reset_index()
points = bottom[bottom.date < "2025-11-01"].merge(sold, how="left").fillna({"actual": 0})
latest = points[points.step == 1]


def figures(group):
    miss = (group.actual - group.forecast).abs().sum()
    statistical_miss = (group.actual - group.statistical).abs().sum()
    size = group.actual.abs().sum() or np.nan
    return pd.Series({
        "forecast": group.forecast.sum(),
        "actual": group.actual.sum(),
        "wape": 100 * miss / size,
        "bias": 100 * (group.forecast - group.actual).sum() / size,
        "outside": (~group.actual.between(group.lower_95, group.upper_95)).sum(),
        "statistical_wape": 100 * statistical_miss / size,
        "override_gain": statistical_miss - miss if (group.forecast != group.statistical).any() else np.nan,
    })


with_bounds(latest).groupby("date").apply(figures).drop(columns="override_gain").to_csv("expected-periods.csv")
october = with_totals(latest[latest.date == "2025-10-01"], ["date"], ["forecast", "statistical", "actual"])
with_bounds(october).groupby(keys, sort=False).apply(figures).drop(columns="statistical_wape").to_csv("expected-review.csv")
with open("versions.txt", "w") as versions:
    print("pandas", pd.__version__, "numpy", np.__version__, file=versions)
