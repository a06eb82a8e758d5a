const FOLDED_ROWS = 15;
const MORE_ROWS = 200;
const MOST_PRINTED = 2000;
const MOST_CHOICES = 500;
/** Text up to these lengths is not wrapped. */
const [SHORT_HEAD, SHORT_CELL] = [10, 20];
const collator = new Intl.Collator("en", { numeric: true });

/** What a column's cells have in common. */
function describeColumn(rows, index) {
  const values = rows.map((row) => cellValue(row[index]));
  return {
    values,
    format: columnFormat(values),
    numeric: values.some((value) => typeof value === "number"),
    spark: rows.some((row) => row[index]?.type === "spark"),
    share: rows.some((row) => shareType(row[index])),
  };
}

/** Text such as "-12%" or "< 0.01" sorts as its number. */
function sortKey(cell) {
  const value = cell?.rank ?? cellValue(cell);
  if (typeof value !== "string") return value;
  const number = value.replace("\u2212", "-").match(/^[<>\u2264\u2265]? ?([+-]?\d+(\.\d+)?)%?$/);
  return number ? Number(number[1]) : value || null;
}

/** Only the rows in sight are in the document, so that sorting and filtering stay quick however many there are. */
class Table {
  constructor(block) {
    this.block = block;
    this.columns = block.header.map((_, i) => describeColumn(block.rows, i));
    const alike = (block.alike ?? []).map((i) => this.columns[i]);
    const format = columnFormat(alike.flatMap((column) => column.values));
    alike.forEach((column) => (column.format = format));
    this.order = [...block.rows.keys()];
    this.fold = block.folded ?? FOLDED_ROWS;
    this.heads = block.header.map((name, i) => this.head(name, i));
    this.body = html("tbody");
    this.foot = html("div", "foot");
    this.choices = new Map();
    const filters = block.filters && block.rows.length > 1 ? this.filters() : [];
    const tools = html("span", "tools", ...filters, tool("CSV", "Save the whole table as CSV", () => this.save()));
    const table = html("table", "", html("thead", "", html("tr", "", ...this.heads)), this.body);
    const top = html("div", "top", html("h4", "", block.title), tools);
    this.element = html("div", block.rows.some((row) => this.labelOf(row) !== undefined) ? "grid linked" : "grid", top, html("div", "scroll", table), this.foot);
    this.body.addEventListener("keydown", (event) => this.step(event));
    if (block.largestFirst === undefined) this.filter();
    else this.sort(block.largestFirst, -1);
  }

  labelOf(row) {
    return row[this.columns.length]?.label;
  }

  head(name, index) {
    const { numeric, spark } = this.columns[index];
    const kind = (numeric ? "number" : "") + (name.length <= SHORT_HEAD ? " word" : "");
    if (spark || this.block.rows.length < 2) return html("th", kind, name);
    const sort = () => this.sort(index, this.sortedBy === index ? -this.direction : numeric ? -1 : 1);
    return html("th", kind, Object.assign(button("", sort, name), { title: "Sort by this column" }));
  }

  filters() {
    this.search = searchBox("Filter", () => this.filter());
    const lists = this.block.filters.flatMap((index) => {
      const distinct = new Set(this.columns[index].values);
      if (distinct.size < 2 || distinct.size > MOST_CHOICES || distinct.size === this.block.rows.length) return [];
      const values = [...distinct].filter((value) => value !== null).sort(collator.compare);
      const name = this.block.header[index];
      const list = html("select", "", html("option", "", `${name}: all`), ...values.map((value) => html("option", "", value)));
      list.ariaLabel = name;
      list.addEventListener("change", () => {
        if (list.selectedIndex === 0) this.choices.delete(index);
        else this.choices.set(index, values[list.selectedIndex - 1]);
        this.filter();
      });
      return [list];
    });
    return [...lists, this.search];
  }

  /** Empty cells come last either way, and ties keep the order that they had. */
  sort(index, direction) {
    Object.assign(this, { sortedBy: index, direction });
    const keys = this.block.rows.map((row) => sortKey(row[index]));
    const compare = (a, b) => (typeof a !== typeof b ? (typeof a === "number" ? -1 : 1) : typeof a === "number" ? a - b : collator.compare(a, b));
    this.order.sort((i, j) => (keys[i] === null || keys[j] === null ? (keys[i] === null) - (keys[j] === null) : direction * compare(keys[i], keys[j])));
    this.heads.forEach((head, i) => (head.ariaSort = i !== index ? null : direction > 0 ? "ascending" : "descending"));
    this.filter();
  }

  filter() {
    const query = this.search?.value.trim() ?? "";
    const matches = matcher(query);
    if (query) this.texts ??= this.block.rows.map((row) => folded(row.map(cellValue).filter((value) => typeof value === "string").join(" ")));
    const choices = [...this.choices];
    this.matching = this.order.filter((i) => choices.every(([column, value]) => this.columns[column].values[i] === value) && (!query || matches(this.texts[i])));
    this.wanted = [...choices.map(([column, value]) => `${this.block.header[column]}: ${value}`), query].filter(Boolean).join(", ");
    this.shown = this.matching.length > (4 * this.fold) / 3 ? this.fold : this.matching.length;
    this.draw();
  }

  draw(printing = false) {
    const count = Math.min(this.matching.length, printing ? Math.max(MOST_PRINTED, this.shown) : this.shown);
    if (printing || this.drawn !== this.matching || count !== this.body.rows.length) {
      this.body.replaceChildren(...this.matching.slice(0, count).map((i) => this.row(this.block.rows[i])));
    }
    this.drawn = this.matching;
    const [matching, all, rest] = [formatValue(this.matching.length), formatValue(this.order.length), this.matching.length - count];
    const more = button("link", () => {
      this.shown += MORE_ROWS;
      this.draw();
      (this.body.rows[count].querySelector("button") ?? this.foot.querySelector("button"))?.focus({ preventScroll: true });
    }, rest > MORE_ROWS ? `Show ${MORE_ROWS} more of ${matching} rows` : `Show all ${matching} rows`);
    this.foot.replaceChildren(
      ...(this.wanted ? [html("small", "", `${matching} of ${all} rows match \u201c${this.wanted}\u201d`)] : []),
      ...(rest === 0 ? [] : [printing ? html("small", "", `The first ${formatValue(count)} of ${matching} rows. The CSV file has all.`) : more]));
  }

  row(cells) {
    const element = html("tr", "", ...this.columns.map((column, i) => {
      const kind = column.spark ? "spark" : column.numeric ? "number" : String(cellValue(cells[i])).length <= SHORT_CELL ? "word" : "";
      return html("td", `${kind} ${cells[i]?.type === "toned" ? cells[i].tone : ""}`, cellContent(cells[i], column.format));
    }));
    const label = this.labelOf(cells);
    if (label === undefined) return element;
    element.className = "leads";
    element.firstChild.append(Object.assign(html("button", "link", ...element.firstChild.childNodes), { title: "Show " + label }));
    element.addEventListener("click", () => getSelection().isCollapsed && showSeries(label, { ...this.block, rows: [cells.slice(0, -1)] }));
    return element;
  }

  step(event) {
    const row = event.target.closest("tr");
    const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    next.querySelector("button")?.focus();
  }

  /** All rows, in the order on the screen, whatever the filter. */
  save() {
    const kept = [...this.columns.keys()].filter((i) => !this.columns[i].spark);
    const header = kept.map((i) => this.block.header[i] + (this.columns[i].share ? " (%)" : ""));
    saveCsv(this.block.title, [header, ...this.order.map((row) => kept.map((i) => this.columns[i].values[row]))]);
  }
}
