"""Generates a coffee roaster's monthly sales, as known at the end of September 2025 and a month later."""
import math
import random
from datetime import date

MONTHS = [date(2021 + i // 12, i % 12 + 1, 1) for i in range(58)]
# Size, and growth in a year.
REGIONS = {"North": (1.3, 0.01), "East": (0.7, 0.05), "South": (1.0, 0.03), "West": (0.85, -0.01)}
# Kilograms in an average month, growth in a year, noise, and the season from January to December.
PRODUCTS = {
    "Espresso": (4200, 0.05, 0.025, [1.02, 0.97, 1.03, 0.99, 0.97, 0.92, 0.87, 0.86, 0.99, 1.06, 1.12, 1.20]),
    "Filter": (2900, -0.05, 0.03, [1.12, 1.05, 1.05, 0.98, 0.93, 0.85, 0.80, 0.82, 0.96, 1.07, 1.15, 1.22]),
    "Decaf": (650, 0.08, 0.05, [1.25, 1.10, 1.02, 0.98, 0.95, 0.90, 0.88, 0.88, 0.96, 1.00, 1.02, 1.06]),
    "Cold brew": (620, 0.16, 0.07, [0.40, 0.45, 0.65, 0.95, 1.35, 1.75, 2.00, 1.85, 1.10, 0.65, 0.45, 0.40]),
    "Gift boxes": (480, 0.07, 0.07, [0.45, 0.65, 0.60, 0.75, 0.85, 0.55, 0.45, 0.45, 0.60, 0.95, 2.20, 3.50]),
}


def october_news(region, product):
    """The planner knows of the South's new customer, but not that the West will run out of filter coffee."""
    return (1.18 if region == "South" else 1) * (0.62 if (region, product) == ("West", "Filter") else 1)


random.seed(1)
economy = [0.0]
for _ in MONTHS:
    economy.append(0.7 * economy[-1] + random.gauss(0, 0.008))

rows = []
for region, (size, region_growth) in REGIONS.items():
    for product, (volume, growth, noise, season) in PRODUCTS.items():
        level = math.log(size * volume) + random.gauss(0, 0.1)
        for i, month in enumerate(MONTHS):
            level += (growth + region_growth) / 12 + random.gauss(0, 0.006)
            kg = math.exp(level + economy[i] + random.gauss(0, noise)) * season[month.month - 1]
            rows.append((month, region, product, round(kg * (october_news(region, product) if month == MONTHS[-1] else 1))))

for last in MONTHS[-2:]:
    with open(f"coffee-{last:%Y-%m}.csv", "w") as file:
        file.write("month,region,product,kg\n")
        file.writelines(",".join(map(str, row)) + "\n" for row in rows if row[0] <= last)
