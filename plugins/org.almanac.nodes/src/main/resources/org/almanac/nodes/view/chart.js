const BAND_OPACITY = 0.16;
const SHADE_OPACITY = 0.14;
const MARGIN = { left: 64, right: 14, top: 8, bottom: 22 };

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

/** Widens the distance between labels of months or quarters, so that they fall alike in every year. */
function calendarStep(least, label) {
  const perYear = /^\d{4}-\d\d$/.test(label) ? 12 : /^\d{4}-Q\d$/.test(label) ? 4 : 1;
  return [1, 2, 3, 4, 6].find((step) => step >= least && perYear % step === 0) ?? perYear * Math.ceil(least / perYear);
}

/** Bands come narrowest first, and each is as dark as itself and the wider ones together. */
function swatch(layer, layers) {
  const element = html("span", "swatch " + layer.type);
  element.style.background = INKS[layer.ink];
  if (layer.type === "band") {
    const stacked = layers.slice(layers.indexOf(layer)).filter((other) => other.type === "band" && other.ink === layer.ink);
    element.style.opacity = 1 - (1 - BAND_OPACITY) ** stacked.length;
  }
  return element;
}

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

class Chart {
  constructor(block) {
    this.block = { ...block, layers: [...block.shades, ...block.layers] };
    this.count = (block.labels ?? block.x).length;
    this.first = Math.max(0, this.count - (block.last ?? this.count));
    this.last = this.count - 1;
    this.canvas = html("div");
    this.tooltip = html("div", "tooltip");
    this.tooltip.hidden = true;
    this.zoomOut = button("link", () => this.zoom(0, this.count - 1), "Show all");
    const top = html("div", "top", html("h4", "", block.title), ...this.legend(), this.zoomOut);
    this.element = html("div", block.narrow ? "chart narrow" : "chart", top, this.canvas, this.tooltip);
    this.listen();
  }

  legend() {
    const named = this.block.layers.filter((layer) => layer.name && layer.type !== "marker");
    const distinct = [...new Map(named.map((layer) => [layer.name, layer])).values()];
    return distinct.length < 2 ? [] : distinct.map((layer) => html("span", "legend", swatch(layer, this.block.layers), layer.name));
  }

  zoom(first, last) {
    Object.assign(this, { first, last });
    this.draw();
  }

  xOf(position) {
    return this.block.x ? this.block.x[position] : position;
  }

  valueRange() {
    let [low, high] = [Infinity, -Infinity];
    const take = (value) => {
      if (value !== null && value !== undefined) [low, high] = [Math.min(low, value), Math.max(high, value)];
    };
    for (const layer of this.block.layers) {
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

  draw() {
    if (this.count === 0) return;
    const width = Math.max(200, this.canvas.clientWidth);
    const titleRoom = this.block.xTitle ? 14 : 0;
    const height = (this.block.low ? 140 : this.block.narrow ? 230 : 320) + titleRoom;
    const [low, high] = this.valueRange();
    const span = this.xOf(this.last) - this.xOf(this.first) || 1;
    const slot = span / Math.max(1, this.last - this.first);
    const padding = this.block.layers.some((layer) => layer.type === "bars") ? 0.6 * slot : 0.005 * span;
    const scale = (width - MARGIN.left - MARGIN.right) / (span + 2 * padding);
    Object.assign(this, { right: width - MARGIN.right, bottom: height - MARGIN.bottom - titleRoom, slot: slot * scale });
    this.pixelOf = (x) => MARGIN.left + (x - this.xOf(this.first) + padding) * scale;
    this.x = (position) => this.pixelOf(this.xOf(position));
    this.y = (value) => this.bottom - ((value - low) / (high - low)) * (this.bottom - MARGIN.top);
    this.cursor = svg("rect", { y: MARGIN.top, height: this.bottom - MARGIN.top, width: 0, fill: "#0003" });
    const picture = svg("svg", { width, height, role: "img", "aria-label": this.block.title });
    picture.append(...this.yAxis(low, high), ...this.xAxis(height));
    this.namesAt = [];
    for (const layer of this.block.layers) picture.append(...this.shapes(layer));
    picture.append(this.cursor);
    this.canvas.replaceChildren(picture);
    this.zoomOut.hidden = this.last - this.first + 1 === this.count;
  }

  yAxis(low, high) {
    const ticks = roundTicks(low, high, this.block.low ? 4 : 7);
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
    const labels = this.block.labels.slice(this.first, this.last + 1);
    const longest = labels.reduce((most, label) => Math.max(most, label.length), 1);
    const every = calendarStep(Math.ceil((6.2 * longest + (labels.length > 30 ? 45 : 10)) / this.slot), labels[0]);
    return labels.flatMap((label, i) => (i % every === 0 ? [[this.x(this.first + i), label]] : []));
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

  /** Names run down from the top. Of stretches too close for all their names, the first has its own. */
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
      return [stroke(`M${x} ${MARGIN.top}V${this.bottom}`, dashes), svg("text", { y: MARGIN.top + 10, ...side }, layer.name)];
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
    const width = this.slot < 1 ? 1 : 1.6;
    return [stroke(d, { "stroke-width": width, ...(layer.type === "dashed" ? dashes : {}) }), dots(lone, 5)];
  }

  nearest(event) {
    const pixel = event.clientX - this.canvas.getBoundingClientRect().left;
    let best = this.first;
    for (let i = this.first; i <= this.last; i++) {
      if (Math.abs(this.x(i) - pixel) < Math.abs(this.x(best) - pixel)) best = i;
    }
    return best;
  }

  listen() {
    this.canvas.addEventListener("pointermove", (event) => this.hover(this.nearest(event)));
    this.canvas.addEventListener("pointerdown", (event) => (this.dragStart = this.nearest(event)));
    this.canvas.addEventListener("pointerup", (event) => {
      const ends = [this.dragStart ?? this.nearest(event), this.nearest(event)].sort((a, b) => a - b);
      this.dragStart = undefined;
      if (ends[1] - ends[0] >= 2) this.zoom(...ends);
    });
    this.canvas.addEventListener("pointerleave", () => {
      this.dragStart = undefined;
      this.tooltip.hidden = true;
      this.cursor.setAttribute("width", 0);
    });
  }

  hover(position) {
    const [x, anchor] = [this.x(position), this.x(this.dragStart ?? position)];
    this.cursor.setAttribute("x", Math.min(x, anchor));
    this.cursor.setAttribute("width", Math.abs(x - anchor) + 1);
    const heading = this.block.labels?.[position] ?? `${this.block.xTitle} ${formatValue(this.xOf(position))}`;
    const lines = this.block.layers.flatMap((layer) => {
      if (layer.type === "shades") {
        return shadedRuns(layer, position, position).map((run) => html("div", "", swatch(layer, this.block.layers), run.name));
      }
      const value = layer.values?.[position - layer.from] ?? null;
      if (value === null) return [];
      const text = formatValue(value) + (layer.upper ? " to " + formatValue(layer.upper[position - layer.from]) : "");
      return [html("div", "", swatch(layer, this.block.layers), layer.name ? `${layer.name}: ${text}` : text)];
    });
    this.tooltip.replaceChildren(html("b", "", heading), ...lines.slice(0, 14));
    this.tooltip.hidden = false;
    const fits = x + 12 + this.tooltip.offsetWidth < this.right;
    this.tooltip.style.left = Math.max(0, fits ? x + 12 : x - 12 - this.tooltip.offsetWidth) + "px";
    this.tooltip.style.top = this.canvas.offsetTop + 10 + "px";
  }
}
