const SWATCH_WIDTH = 16;
const SAVED_WIDTH = 960;

/** One layer for each name. A single name needs no legend. */
function legendLayers(layers) {
  const named = layers.filter((layer) => layer.name && layer.type !== "marker");
  const distinct = named.filter((layer, i) => named.findIndex((other) => other.name === layer.name) === i);
  return distinct.length < 2 ? [] : distinct;
}

/** Bands come narrowest first, and each is as dark as itself and the wider ones together. */
function swatch(layer, layers, place = {}) {
  const ink = INKS[layer.ink];
  const stacked = layers.slice(layers.indexOf(layer)).filter((other) => other.type === "band" && other.ink === layer.ink);
  const opacity = { band: 1 - (1 - BAND_OPACITY) ** stacked.length, shades: 2 * SHADE_OPACITY, bars: 1 }[layer.type];
  const dashes = ["dashed", "level"].includes(layer.type) ? { "stroke-dasharray": "4 2" } : {};
  const shape = layer.type === "points"
    ? svg("circle", { cx: SWATCH_WIDTH / 2, cy: 5, r: 3.5, fill: ink })
    : svg("path", { d: `M0 5H${SWATCH_WIDTH}`, stroke: ink, "stroke-width": opacity ? 10 : 2.5, opacity: opacity ?? 1, ...dashes });
  return svg("svg", { class: "swatch", width: SWATCH_WIDTH, height: 10, ...place }, shape);
}

/** The picture that is saved: the plot under its titles and its legend, on white. */
function standalone(plot, heading) {
  const ruler = html("canvas").getContext("2d");
  ruler.font = `12px ${LETTERING["font-family"]}`;
  let [x, y] = [14, 62];
  const legend = legendLayers(plot.layers).flatMap((layer) => {
    const width = SWATCH_WIDTH + 22 + ruler.measureText(layer.name).width;
    if (x + width > SAVED_WIDTH) [x, y] = [14, y + 18];
    const entry = [swatch(layer, plot.layers, { x, y: y - 9 }), svg("text", { x: x + SWATCH_WIDTH + 5, y, "font-size": 12 }, layer.name)];
    x += width;
    return entry;
  });
  const top = legend.length > 0 ? y + 8 : 50;
  plot.picture.setAttribute("y", top);
  const height = top + plot.height + 6;
  return svg("svg", { width: SAVED_WIDTH, height, viewBox: `0 0 ${SAVED_WIDTH} ${height}`, ...LETTERING },
    svg("rect", { width: SAVED_WIDTH, height, fill: "#fff" }),
    svg("text", { x: 14, y: 24, "font-size": 16, "font-weight": "bold", fill: INKS.DATA }, heading),
    svg("text", { x: 14, y: 42, "font-size": 13, fill: INKS.DATA }, plot.block.title),
    ...legend, plot.picture);
}
