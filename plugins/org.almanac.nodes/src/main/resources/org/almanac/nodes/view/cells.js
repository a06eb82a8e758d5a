const SPARK = { width: 112, height: 22, top: 25 };

function cellValue(cell) {
  return cell?.type ? (cellValue(cell.value) ?? null) : (cell ?? null);
}

function shareType(cell) {
  return cell?.type === "toned" ? shareType(cell.value) : ["percent", "change"].find((type) => type === cell?.type);
}

function formatCell(cell, format = formatValue) {
  const value = cellValue(cell);
  if (value === null || !shareType(cell)) return format(value);
  const size = Math.abs(value);
  const digits = size < 99.95 ? size.toFixed(1) : formatValue(Math.round(size));
  return (digits === "0.0" ? "" : value < 0 ? "-" : shareType(cell) === "change" ? "+" : "") + digits + "%";
}

/** Numbers of like size get the same decimals, so that they line up. Beside thousands, fractions do not matter. */
function columnFormat(values) {
  const numbers = values.filter((value) => typeof value === "number" && value !== 0);
  const [small, large] = numbers.reduce(([low, high], value) => [Math.min(low, Math.abs(value)), Math.max(high, Math.abs(value))], [Infinity, 0]);
  if (numbers.every(Number.isInteger) || large < 1e-3 || large >= 1e15) return formatValue;
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(large)));
  const format = new Intl.NumberFormat("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const least = large > 100 * small ? 10 ** (1 - decimals) : 0;
  return (value) => {
    if (typeof value !== "number") return formatValue(value);
    return value !== 0 && Math.abs(value) < least ? formatValue(Number(value.toPrecision(2))) : format.format(value);
  };
}

/** Reads what Spark.java wrote. */
function sparkline(cell) {
  const [history, forecast, actuals] = cell.lines.split(" ");
  const step = (SPARK.width - 2) / Math.max(1, history.length + forecast.length - 1);
  const y = (letter) => SPARK.height - 2 - ((letter.charCodeAt(0) - 65) / SPARK.top) * (SPARK.height - 4);
  const line = (letters, from, ink, width) => {
    const point = (letter, i) => `${(1 + (from + i) * step).toFixed(1)} ${y(letter).toFixed(1)}`;
    const d = [...letters].map((letter, i) => (letter === "." ? "" : (letters[i - 1] ?? ".") === "." ? `M${point(letter, i)}h0` : "L" + point(letter, i)));
    return svg("path", { d: d.join(""), fill: "none", stroke: ink, "stroke-width": width, "stroke-linecap": "round", "stroke-linejoin": "round" });
  };
  const start = history.length - 1;
  return svg("svg", { width: SPARK.width, height: SPARK.height, viewBox: `0 0 ${SPARK.width} ${SPARK.height}`, "aria-hidden": true },
    line(history, 0, INKS.MUTED, 1), line(history.at(-1) + forecast, start, INKS.MODEL, 1.5), line(actuals, start + 1, INKS.SECOND, 1.5));
}

function cellContent(cell, format) {
  if (cell?.type === "spark") return sparkline(cell);
  return cell?.type === "graded" ? html("span", "badge " + cell.tone, cell.value) : formatCell(cell, format);
}
