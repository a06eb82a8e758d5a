const BAND_OPACITY = 0.16;
const SHADE_OPACITY = 0.14;
const MARGIN = { left: 60, right: 14, top: 8, bottom: 22 };
const HALO = { stroke: "#fff", "stroke-width": 3, "stroke-opacity": 0.8, "stroke-linejoin": "round", "paint-order": "stroke" };
const LETTERING = { fill: "#5d6874", "font-size": 11, "font-family": 'Roboto, "Segoe UI", "Liberation Sans", Arial, sans-serif' };

/** The unbroken stretches of a layer's positions between first and last. */
function stretches(layer, first, last) {
  const all = [[]];
  for (let i = Math.max(first, layer.from); i <= last && i < layer.from + layer.values.length; i++) {
    if (layer.values[i - layer.from] === null || layer.upper?.[i - layer.from] === null) all.push([]);
    else all.at(-1).push(i);
  }
  return all.filter((stretch) => stretch.length > 0);
}

/** The named stretches of a layer of shades that reach into first to last, cut to it, from left to right. */
function shadedRuns(layer, first, last) {
  const runs = layer.runs.flatMap((ends, n) =>
    ends.flatMap((from, i) => (i % 2 ? [] : [{ name: layer.names[n], from: Math.max(first, from), to: Math.min(last, ends[i + 1]) }])));
  return runs.filter((run) => run.from <= run.to).sort((a, b) => a.from - b.from);
}

/** Some layers of a chart between two positions, drawn at one size. The picture needs no style sheet. */
class Plot {
  constructor(block, layers, [first, last], width, plotHeight) {
    Object.assign(this, { block, layers, first, last, namesAt: [], markersAt: [], names: [] });
    const titleRoom = block.xTitle ? 14 : 0;
    const height = plotHeight + titleRoom;
    const [low, high] = this.valueRange();
    const span = this.xOf(last) - this.xOf(first) || 1;
    const slot = span / Math.max(1, last - first);
    const padding = layers.some((layer) => layer.type === "bars") ? 0.6 * slot : 0.005 * span;
    const scale = (width - MARGIN.left - MARGIN.right) / (span + 2 * padding);
    Object.assign(this, { height, right: width - MARGIN.right, bottom: height - MARGIN.bottom - titleRoom, slot: slot * scale });
    this.pixelOf = (x) => MARGIN.left + (x - this.xOf(first) + padding) * scale;
    this.x = (position) => this.pixelOf(this.xOf(position));
    this.y = (value) => this.bottom - ((value - low) / (high - low)) * (this.bottom - MARGIN.top);
    this.picture = svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": block.title, ...LETTERING },
      ...this.yAxis(low, high), ...this.xAxis(height), ...layers.flatMap((layer) => this.shapes(layer)), ...this.names);
  }

  xOf(position) {
    return this.block.x ? this.block.x[position] : position;
  }

  valueRange() {
    let [low, high] = [Infinity, -Infinity];
    const take = (value) => {
      if (value !== null && value !== undefined) [low, high] = [Math.min(low, value), Math.max(high, value)];
    };
    for (const layer of this.layers) {
      if (layer.type === "level") take(layer.at);
      if (layer.type === "bars") take(0);
      if (!layer.values) continue;
      for (const i of stretches(layer, this.first, this.last).flat()) {
        take(layer.values[i - layer.from]);
        take(layer.upper?.[i - layer.from]);
      }
    }
    if (low > high) return [0, 1];
    const size = Math.max(Math.abs(low), Math.abs(high));
    const padding = high - low > 1e-6 * size ? 0.05 * (high - low) : 0.05 * size || 1;
    return [low - padding, high + padding];
  }

  yAxis(low, high) {
    const ticks = roundTicks(low, high, Math.max(4, Math.min(7, this.bottom / 36)));
    return ticks.flatMap((tick) => [
      svg("path", { d: `M${MARGIN.left} ${this.y(tick)}H${this.right}`, stroke: tick === 0 ? "#c3cad2" : "#edf0f3" }),
      svg("text", { x: MARGIN.left - 6, y: this.y(tick) + 4, "text-anchor": "end" }, formatTick(tick, ticks)),
    ]);
  }

  xTicks() {
    const room = this.right - MARGIN.left;
    if (this.block.x) {
      const [low, high] = [this.xOf(this.first), this.xOf(this.last)];
      let ticks = high > low ? roundTicks(low, high, room / 70) : [low];
      if (this.block.x.every(Number.isInteger)) ticks = ticks.filter(Number.isInteger);
      return ticks.map((tick) => [this.pixelOf(tick), formatTick(tick, ticks)]);
    }
    return labelTicks(this.block.labels, this.first, this.last, this.slot).map(([position, text]) => [this.x(position), text]);
  }

  xAxis(height) {
    const centred = { "text-anchor": "middle" };
    const ticks = this.xTicks().filter(([x, label]) => x + 3 * label.length <= this.right + MARGIN.right);
    return [
      svg("path", { d: `M${MARGIN.left} ${this.bottom}H${this.right}` + ticks.map(([x]) => `M${x} ${this.bottom}v4`).join(""), stroke: "#aab3bd" }),
      ...ticks.map(([x, label]) => svg("text", { x, y: this.bottom + 16, ...centred }, label)),
      svg("text", { x: (MARGIN.left + this.right) / 2, y: height - 3, ...centred }, this.block.xTitle ?? ""),
    ];
  }

  /** Names run down from the top, behind the lines, whose peaks matter more. Of stretches too close for all their names, the first has its own. */
  shades(layer) {
    const runs = shadedRuns(layer, this.first, this.last);
    const boxes = runs.map((run) => {
      const [left, right] = [Math.max(MARGIN.left, this.x(run.from) - this.slot / 2), Math.min(this.right, this.x(run.to) + this.slot / 2)];
      return `M${left} ${MARGIN.top}h${Math.max(1.5, right - left)}V${this.bottom}H${left}Z`;
    });
    const names = runs.length > (this.right - MARGIN.left) / 30 ? [] : runs.flatMap((run) => {
      const x = (this.x(run.from) + this.x(run.to)) / 2;
      if (this.namesAt.some((taken) => Math.abs(taken - x) < 11)) return [];
      this.namesAt.push(x);
      const name = run.name.length > 28 ? run.name.slice(0, 27) + "…" : run.name;
      return [svg("text", { transform: `translate(${x + 4} ${MARGIN.top + 3}) rotate(-90)`, "text-anchor": "end" }, name)];
    });
    return [svg("path", { d: boxes.join(""), fill: INKS[layer.ink], opacity: SHADE_OPACITY }), ...names];
  }

  shapes(layer) {
    if (layer.type === "shades") return this.shades(layer);
    const ink = INKS[layer.ink];
    const stroke = (d, more) => svg("path", { d, fill: "none", stroke: ink, "stroke-linejoin": "round", ...more });
    const dashes = { "stroke-dasharray": "5 4" };
    if (layer.type === "level") {
      return layer.at === null ? [] : [stroke(`M${MARGIN.left} ${this.y(layer.at)}H${this.right}`, dashes)];
    }
    if (layer.type === "marker") {
      if (layer.at < this.first || layer.at > this.last) return [];
      const x = this.x(layer.at);
      const side = x > this.right - 7 * layer.name.length ? { x: x - 4, "text-anchor": "end" } : { x: x + 4 };
      if (this.markersAt.every((taken) => Math.abs(taken - x) > roomFor(layer.name))) {
        this.markersAt.push(x);
        this.names.push(svg("text", { y: MARGIN.top + 10, ...side, ...HALO }, layer.name));
      }
      return [stroke(`M${x} ${MARGIN.top}V${this.bottom}`, dashes)];
    }
    const at = (i, values = layer.values) => `${this.x(i).toFixed(1)} ${this.y(values[i - layer.from]).toFixed(1)}`;
    const dots = (positions, size) => stroke(positions.map((i) => `M${at(i)}h0`).join(""), { "stroke-width": size, "stroke-linecap": "round" });
    const runs = stretches(layer, this.first, this.last);
    const lone = runs.filter((run) => run.length === 1).flat();
    if (layer.type === "points") return [dots(runs.flat(), runs.flat().length > 60 ? 4 : 6)];
    if (layer.type === "bars") {
      const d = runs.flat().map((i) => `M${at(i)}V${this.y(0)}`).join("");
      return [stroke(d, { "stroke-width": Math.min(70, Math.max(1, 0.75 * this.slot)) })];
    }
    if (layer.type === "band") {
      const outline = (run) => "M" + [...run.map((i) => at(i)), ...[...run].reverse().map((i) => at(i, layer.upper))].join("L") + "Z";
      return [
        svg("path", { d: runs.map(outline).join(""), fill: ink, opacity: BAND_OPACITY }),
        stroke(lone.map((i) => outline([i])).join(""), { "stroke-width": 8, opacity: BAND_OPACITY }),
      ];
    }
    const d = runs.map((run) => "M" + run.map((i) => at(i)).join("L")).join("");
    const width = this.slot < 1 ? 1 : layer.type === "path" ? 1.4 : 1.7;
    return [stroke(d, { "stroke-width": width, ...(layer.type === "dashed" ? dashes : {}) }), dots(layer.type === "path" ? [] : lone, 5)];
  }

  nearest(pixel) {
    let best = this.first;
    for (let i = this.first; i <= this.last; i++) {
      if (Math.abs(this.x(i) - pixel) < Math.abs(this.x(best) - pixel)) best = i;
    }
    return best;
  }
}
