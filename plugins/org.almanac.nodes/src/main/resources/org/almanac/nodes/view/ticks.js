const [MINUTE, HOUR, DAY] = [60000, 3600000, 86400000];
const ROUND_STEPS = Array.from({ length: 45 }, (_, i) => [1, 2, 5][i % 3] * 10 ** Math.floor(i / 3));

function roundTicks(low, high, wanted) {
  const rough = (high - low) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const first = Math.ceil(low / step);
  const count = Math.min(50, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length: count || 0 }, (_, i) => (first + i) * step + 0);
}

function formatTick(value, ticks) {
  const size = Math.max(...ticks.map(Math.abs));
  if (value !== 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(6)).toExponential();
  return value.toLocaleString("en-US", { notation: size >= 1e6 ? "compact" : "standard", maximumSignificantDigits: 9 });
}

/**
 * Ways to part labels into round stretches, the finest first. Each has the number of a label's stretch, and the text of
 * the tick with which a stretch begins. Labels that are neither times nor whole numbers have none.
 */
function tickUnits(sample) {
  const whole = (label) => label;
  if (/^-?\d+$/.test(sample)) return ROUND_STEPS.map((step) => [(label) => Math.floor(label / step), whole]);
  const year = (label) => label.match(/^(FY)?\d+/)?.[0] ?? label;
  const years = ROUND_STEPS.slice(0, 9).map((step) => [(label) => Math.floor(year(label).replace("FY", "") / step), year]);
  const period = (label) => Math.min(52, label.match(/\d*$/)[0]) - 1;
  if (/^(FY)?\d{4}[- ][QWP]?\d\d?$/.test(sample)) {
    const steps = sample.includes("W") ? [1, 2, 4, 13, 26] : sample.includes("Q") ? [1, 2] : [1, 2, 3, 6];
    return [[whole, whole], ...steps.map((step) => [(label) => year(label) + " " + Math.floor(period(label) / step), whole]), ...years];
  }
  if (!/^\d{4}-\d\d-\d\d( |$)/.test(sample)) return [];
  const clock = (label) => Date.parse(label.length > 10 ? label.replace(" ", "T") + "Z" : label);
  const spans = (lengths, text) => lengths.map((length) => [(label) => Math.floor((clock(label) + 3 * DAY) / length), text]);
  const dateOrTime = (label, before) => (before?.startsWith(label.slice(0, 10)) ? label.slice(11) : label.replace(/ 00:00$/, ""));
  const times = [1, 10, 100, 1000, 5000, 15000, MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];
  return [
    ...(sample.length > 10 ? spans(times, dateOrTime) : []),
    ...spans([DAY, 2 * DAY, 7 * DAY, 14 * DAY], (label) => label.slice(0, 10)),
    ...[1, 2, 3, 6].map((step) => [(label) => year(label) + " " + Math.floor((label.slice(5, 7) - 1) / step), (label) => label.slice(0, 7)]),
    ...years,
  ];
}

function roomFor(text) {
  return 6.2 * text.length;
}

/** The ticks of one unit, as positions and texts; undefined if they would crowd. */
function ticksOfUnit([stretchOf, textOf], labels, first, last, slot) {
  const ticks = [];
  let stretch = stretchOf(labels[Math.max(0, first - 1)]);
  for (let i = first; i <= last; i++) {
    const [before, previous] = [stretch, ticks.at(-1)];
    stretch = stretchOf(labels[i]);
    if (stretch === before) continue;
    const text = textOf(labels[i], labels[previous?.[0]]);
    if (previous && (i - previous[0]) * slot < (roomFor(text) + roomFor(previous[1])) / 2 + 22) return undefined;
    ticks.push([i, text]);
  }
  // Nothing tells whether the very first label begins a stretch, except that it keeps the rhythm of the others.
  const begins = first === 0 && ticks.length > 1 && ticks[1][0] === 2 * ticks[0][0];
  return begins ? [[0, textOf(labels[0])], [ticks[0][0], textOf(labels[ticks[0][0]], labels[0])], ...ticks.slice(1)] : ticks;
}

/** @param slot the pixels from one position to the next */
function labelTicks(labels, first, last, slot) {
  for (const unit of tickUnits(labels[first])) {
    const ticks = ticksOfUnit(unit, labels, first, last, slot);
    if (ticks?.length > 1) return ticks;
    if (ticks) break;
  }
  const shown = labels.slice(first, last + 1);
  const every = Math.ceil((shown.reduce((most, label) => Math.max(most, roomFor(label)), 0) + (shown.length > 30 ? 45 : 10)) / slot);
  return shown.flatMap((label, i) => (i % every === 0 ? [[first + i, label]] : []));
}
