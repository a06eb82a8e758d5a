"""Generates the bakery's sales and promotions, and the true means that its testflow compares the forecast with."""
import math
import random
from datetime import date, timedelta

FIRST, LAST, HORIZON = date(2021, 10, 4), date(2024, 12, 1), 42
WEEKDAYS = [0.9, 0.85, 0.9, 0.95, 1.1, 1.35, 0.95]
EASTERS = [date(2022, 4, 17), date(2023, 4, 9), date(2024, 3, 31)]
FIXED = {(1, 1): 0, (5, 1): 0.5, (10, 3): 0.5, (12, 23): 1.3, (12, 24): 1.8, (12, 25): 0, (12, 26): 0.5, (12, 31): 1.5}
FROM_EASTER = {-3: 1.4, -2: 0.5, -1: 1.4, 1: 0.5, 39: 0.5, 50: 0.5}
MOVING = {easter + timedelta(days): factor for easter in EASTERS for days, factor in FROM_EASTER.items()}

random.seed(1)
promotions = [date(2024, 12, 9)]
while promotions[0] > FIRST + timedelta(weeks=12):
    promotions.insert(0, promotions[0] - timedelta(weeks=random.randint(6, 12)))


def mean(day):
    promoted = any(0 <= (day - start).days <= 4 for start in promotions)
    season = 1 + 0.06 * math.cos(2 * math.pi * day.timetuple().tm_yday / 365)
    holiday = FIXED.get((day.month, day.day), MOVING.get(day, 1))
    return (380 + 0.03 * (day - FIRST).days) * WEEKDAYS[day.weekday()] * season * holiday * (1.35 if promoted else 1)


def write(name, header, rows):
    with open(name, "w") as file:
        file.writelines(",".join(map(str, row)) + "\n" for row in [header.split(), *rows])


past = [FIRST + timedelta(i) for i in range((LAST - FIRST).days + 1)]
ahead = [LAST + timedelta(step) for step in range(1, HORIZON + 1)]
write("bakery-sales.csv", "date loaves", [(day, round(mean(day) * random.gauss(1, 0.04))) for day in past])
write("bakery-promotions.csv", "event start end", [("Flyer", start, start + timedelta(4)) for start in promotions])
write(
    "expected-forecasts.csv",
    "date model step forecast lower_80 upper_80 lower_95 upper_95",
    [(day, "auto", step, *[f"{mean(day):.1f}"] * 5) for step, day in enumerate(ahead, 1)],
)
