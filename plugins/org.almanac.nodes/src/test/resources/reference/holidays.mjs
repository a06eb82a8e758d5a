// Writes days-off.txt and feasts.txt from the npm package date-holidays 3.39.2, which shares nothing with Jollyday.
// Run it beside that package: npm install date-holidays@3.39.2 && node holidays.mjs
import Holidays from "date-holidays";
import { writeFileSync } from "node:fs";

const DAY = 86_400_000;
const SOURCE = "# Written by holidays.mjs with date-holidays 3.39.2 (its data: CC BY-SA 4.0).\n";
const years = Array.from({ length: 13 }, (_, i) => 2016 + i);
const listOf = (place, year) => new Holidays(...place.split("-"), { languages: ["en"] }).getHolidays(year);
const first = (day) => day.date.slice(0, 10);

function weekdaysOff(place) {
  const types = place === "US" ? ["public", "bank"] : ["public"];
  const dates = [2015, ...years, 2029].flatMap((year) => listOf(place, year))
    .filter((day) => types.includes(day.type))
    .flatMap((day) => Array.from({ length: Math.round((day.end - day.start) / DAY) }, (_, i) => new Date(Date.parse(first(day)) + i * DAY)))
    .filter((date) => date.getUTCDay() % 6 !== 0 && years.includes(date.getUTCFullYear()));
  return [...new Set(dates.map((date) => date.toISOString().slice(0, 10)))].sort();
}

const places = "AT BE CO CZ DE DE-BY DK FR GB-ENG HK IE IT JP KR NO NZ PL PT RO US".split(" ");
writeFileSync("days-off.txt", SOURCE + "# A place, then all its days off from Monday to Friday, 2016 to 2028.\n"
  + places.map((place) => [place, ...weekdaysOff(place)].join(" ") + "\n").join(""));

// For China and Saudi Arabia the package gives the start of the leave, not the feast. It also keeps the French
// Mother's Day on Pentecost, which the law does not.
const feasts = [
  ["TW", "Chinese New Year", /^Chinese New Year$/], ["TW", "Dragon Boat Festival", /^Dragon Boat/],
  ["TW", "Mid-Autumn Festival", /^Mid-Autumn/], ["TW", "Qingming Festival", /^Tomb Sweeping/],
  ["VN", "Hung Kings' Day", /Hung Kings/], ["IL", "Passover", /^Passover/], ["IL", "Yom Kippur", /Yom Kippur/],
  ["IL", "Independence Day", /^Independence/], ["TR", "Eid al-Fitr", /Eid al-Fitr/], ["TR", "Eid al-Adha", /Eid al-Adha/],
  ["US", "Black Friday", /^Day after Thanksgiving/], ["DE", "Easter Sunday", /^Easter Sunday/],
  ["GR", "Easter Sunday", /^Easter Sunday/],
  ..."US DE GB ES SE NO PL".split(" ").map((place) => [place, "Mother's Day", /^Mother/]),
];
writeFileSync("feasts.txt", SOURCE + "# A place, Almanac's name of a day, and its first date in each year from 2016 to 2028.\n"
  + feasts.map(([place, name, theirs]) => [place, name,
    years.map((year) => first(listOf(place, year).find((day) => theirs.test(day.name) && !day.substitute))).join(" ")].join("|") + "\n").join(""));
