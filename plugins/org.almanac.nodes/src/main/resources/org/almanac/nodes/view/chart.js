const HEIGHTS = { usual: 290, narrow: 230, low: 140, least: 130, saved: 380 };
const PRINTED_WIDTH = 700;
const LEAST_ZOOMED = 3;
const shortWindow = matchMedia("screen and (max-height: 480px)");

/** A chart that the reader works with: its legend, its zoom, its read-out and its files. */
class Chart {
  /** @param sheet all charts of the sheet, this one included */
  constructor(block, sheet) {
    Object.assign(this, { block, sheet, layers: [...block.shades, ...block.layers], off: new Set() });
    this.count = (block.labels ?? block.x).length;
    this.range = [Math.max(0, this.count - (block.last ?? this.count)), this.count - 1];
    this.canvas = Object.assign(html("div", "canvas"), {
      tabIndex: 0, role: "application", ariaLabel: `${block.title}. Arrow keys read the values, plus and minus zoom, and 0 shows all.`,
    });
    this.tooltip = Object.assign(html("div", "tooltip"), { hidden: true, role: "status" });
    this.showAll = tool("All", "Show all", () => this.zoom(0, Infinity));
    const tools = html("span", "tools",
      html("small", "hint", sheet.length === 0 ? "Drag across the chart to zoom" : ""),
      tool("+", "Zoom in", () => this.zoomBy(0.5)), tool("\u2212", "Zoom out", () => this.zoomBy(2)), this.showAll,
      tool("PNG", "Save as PNG", () => savePng(block.title, this.picture())),
      tool("SVG", "Save as SVG", () => saveSvg(block.title, this.picture())));
    const legend = html("div", "legends", html("h4", "", block.title), ...legendLayers(this.layers).map((layer) => this.switchFor(layer)));
    this.element = html("div", block.narrow ? "chart narrow" : "chart", html("div", "top", legend, tools), this.canvas, this.tooltip);
    if (this.count > 0) this.listen();
    else tools.hidden = true;
  }

  switchFor(layer) {
    const element = toggleButton("legend", true, (on) => {
      if (on) this.off.delete(layer.name);
      else this.off.add(layer.name);
      this.draw();
    }, swatch(layer, this.layers), layer.name);
    return Object.assign(element, { title: "Show or hide" });
  }

  plotAt(width, height) {
    return new Plot(this.block, this.layers.filter((layer) => !this.off.has(layer.name)), this.range, width, height);
  }

  picture() {
    return standalone(this.plotAt(SAVED_WIDTH, this.block.low ? HEIGHTS.narrow : HEIGHTS.saved), sheetHeading());
  }

  /** In a window as short as KNIME's node monitor, a chart takes what is left of the first screen, or one screen. */
  height() {
    const wanted = HEIGHTS[this.block.low ? "low" : this.block.narrow ? "narrow" : "usual"];
    if (!shortWindow.matches) return wanted;
    const left = innerHeight - this.canvas.getBoundingClientRect().top - main.scrollTop - (this.block.xTitle ? 18 : 4);
    return Math.min(wanted, left >= HEIGHTS.least ? left : Math.max(HEIGHTS.least, innerHeight - 70));
  }

  draw(printing = false) {
    if (this.count === 0) return;
    this.plot = printing
      ? this.plotAt(this.block.narrow ? PRINTED_WIDTH / 2 : PRINTED_WIDTH, this.block.low ? HEIGHTS.low : HEIGHTS.narrow)
      : this.plotAt(Math.max(200, this.canvas.clientWidth), this.height());
    this.cursor = svg("rect", { y: MARGIN.top, height: this.plot.bottom - MARGIN.top, width: 0, fill: "#0003" });
    this.plot.picture.append(this.cursor);
    this.canvas.replaceChildren(this.plot.picture);
    this.tooltip.hidden = true;
    this.showAll.ariaDisabled = this.range[1] - this.range[0] + 1 === this.count;
  }

  /** The charts whose positions are this one's; one over time may reach further than another. */
  panels() {
    const positions = (chart) => chart.block.labels ?? chart.block.x;
    return this.sheet.filter((other) => {
      const end = Math.min(this.count, other.count) - 1;
      const alike = this.block.overTime ? other.block.overTime : !other.block.overTime && other.count === this.count && other.block.xTitle === this.block.xTitle;
      return alike && end >= 0 && [0, end].every((i) => positions(other)[i] === positions(this)[i]);
    });
  }

  zoom(first, last) {
    for (const panel of this.panels()) {
      const range = [Math.max(0, first), Math.min(panel.count - 1, last)];
      if (range[1] - range[0] + 1 < Math.min(LEAST_ZOOMED, panel.count)) continue;
      panel.range = range;
      panel.draw();
    }
  }

  /** The position under the cursor stays in its place; without one the latest time does, or the first number. */
  zoomBy(factor) {
    const [first, last] = this.range;
    const span = Math.min(this.count - 1, Math.max(LEAST_ZOOMED - 1, Math.round(factor * (last - first))));
    const fixed = this.position ?? (this.block.labels ? last : first);
    const start = fixed - Math.round(((fixed - first) / Math.max(1, last - first)) * span);
    this.slide(start, span);
  }

  slide(start, span) {
    const first = Math.max(0, Math.min(this.count - 1 - span, start));
    this.zoom(first, first + span);
  }

  listen() {
    const on = (type, listener) => this.canvas.addEventListener(type, listener);
    const nearest = (event) => this.plot.nearest(event.clientX - this.canvas.getBoundingClientRect().left);
    on("pointermove", (event) => this.point(nearest(event)));
    on("pointerdown", (event) => {
      if (event.button !== 0) return;
      this.dragStart = nearest(event);
      if (event.isTrusted) this.canvas.setPointerCapture(event.pointerId);
    });
    on("pointerup", (event) => {
      const ends = [this.dragStart ?? nearest(event), nearest(event)].sort((a, b) => a - b);
      this.dragStart = undefined;
      if (ends[1] - ends[0] + 1 >= LEAST_ZOOMED) this.zoom(...ends);
    });
    on("dblclick", () => this.zoom(0, Infinity));
    on("pointerleave", () => this.leave());
    on("blur", () => this.leave());
    on("keydown", (event) => this.press(event));
  }

  press(event) {
    const [first, last] = this.range;
    const stride = event.shiftKey ? Math.ceil((last - first) / 10) : 1;
    const action = {
      ArrowLeft: () => this.walk((this.position ?? last + stride) - stride),
      ArrowRight: () => this.walk((this.position ?? first - stride) + stride),
      Home: () => this.walk(0),
      End: () => this.walk(this.count - 1),
      "+": () => this.zoomBy(0.5),
      "=": () => this.zoomBy(0.5),
      "-": () => this.zoomBy(2),
      0: () => this.zoom(0, Infinity),
      Escape: () => this.leave(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    if (this.position !== undefined) this.point(this.position);
  }

  /** Moves the cursor, and the zoomed stretch with it at its edges. */
  walk(wanted) {
    const [first, last] = this.range;
    this.position = Math.max(0, Math.min(this.count - 1, wanted));
    if (this.position < first) this.slide(this.position, last - first);
    if (this.position > last) this.slide(this.position - (last - first), last - first);
  }

  leave() {
    this.dragStart = this.position = undefined;
    this.tooltip.hidden = true;
    this.panels().forEach((panel) => panel.cursor.setAttribute("width", 0));
  }

  mark(from, to) {
    const [a, b] = [from, to].map((position) => this.plot.x(position));
    const inside = Math.min(from, to) >= this.range[0] && Math.max(from, to) <= this.range[1];
    this.cursor.setAttribute("x", inside ? Math.min(a, b) : 0);
    this.cursor.setAttribute("width", inside ? Math.abs(a - b) + 1 : 0);
  }

  point(position) {
    this.position = position;
    this.panels().forEach((panel) => panel.mark(this.dragStart ?? position, position));
    const heading = this.block.labels?.[position] ?? `${this.block.xTitle} ${formatValue(this.block.x[position])}`;
    const lines = this.readOut(position).map(([layer, text]) => html("div", "", swatch(layer, this.layers), text));
    this.tooltip.replaceChildren(html("b", "", heading), ...lines.slice(0, 14));
    this.tooltip.hidden = false;
    const x = this.plot.x(position);
    const fits = x + 12 + this.tooltip.offsetWidth < this.plot.right;
    this.tooltip.style.left = Math.max(0, fits ? x + 12 : x - 12 - this.tooltip.offsetWidth) + "px";
    this.tooltip.style.top = this.canvas.offsetTop + 10 + "px";
  }

  /** A layer and a text for each name that has values here. The paths of a name are given as their range. */
  readOut(position) {
    const found = new Map();
    for (const layer of this.plot.layers) {
      if (layer.type === "shades") shadedRuns(layer, position, position).forEach((run) => found.set(run, [layer, run.name, []]));
      const at = position - layer.from;
      if ((layer.values?.[at] ?? null) === null || (layer.type === "path" && at === 0)) continue;
      const key = layer.name || layer;
      if (!found.has(key)) found.set(key, [layer, layer.name, []]);
      found.get(key)[2].push(layer.values[at], layer.upper?.[at] ?? layer.values[at]);
    }
    return [...found.values()].map(([layer, name, values]) => {
      const ends = values.length === 0 ? [] : [Math.min(...values), Math.max(...values)];
      return [layer, [name, [...new Set(ends.map(formatValue))].join(" to ")].filter(Boolean).join(": ")];
    });
  }
}
