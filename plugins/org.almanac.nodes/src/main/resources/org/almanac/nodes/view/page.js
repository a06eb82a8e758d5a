const OVERVIEW = -1;
const LIST_STEP = 200;
const main = html("main");
const list = html("div", "list");
const hasOverview = page.overview.length > 0;
/** In a host's frame, the address and printing are the host's. */
const standsAlone = window === window.top;
/** A single series opens with its own sheet, unless the overview has a chart. */
const opening = page.series.length > 0 && (!hasOverview || (page.seriesCount === 1 && !page.overview.some((block) => block.type === "chart"))) ? 0 : OVERVIEW;
let selected = addressed();
let shown;
/** It is kept as the reader left it: sorted, filtered and scrolled. */
let overview;
let searchTexts;

function indexOfSeries(label) {
  return page.series.findIndex((series) => series[0] === label);
}

function addressed() {
  const label = new URLSearchParams(location.hash.slice(1)).get("series");
  return indexOfSeries(label) >= 0 ? indexOfSeries(label) : opening;
}

function sheetHeading() {
  return shown === overview ? page.title : main.querySelector("h2").textContent;
}

async function readSheet(index) {
  const chunk = Math.floor(index / page.chunkSize);
  let text = document.getElementById("chunk" + chunk).textContent;
  if (chunk > 0) {
    const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
  }
  return JSON.parse(text)[index % page.chunkSize];
}

function select(index) {
  selected = index;
  for (const item of list.children) item.ariaCurrent = item.dataset.index === String(index);
  list.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" });
}

function display(heading, sheet) {
  const focused = main.contains(document.activeElement) ? document.activeElement : undefined;
  if (shown) Object.assign(shown, { scrollTop: main.scrollTop, focused });
  shown = sheet;
  const back = hasOverview && sheet !== overview ? [button("link back", () => go(OVERVIEW), "\u2190 Overview")] : [];
  main.replaceChildren(html("div", sheet === overview ? "title overview" : "title", html("h2", "", heading), ...back), ...sheet.elements);
  sheet.charts.forEach((chart) => chart.draw());
  main.scrollTop = sheet.scrollTop ?? 0;
  if (focused) (sheet.focused ?? back[0])?.focus({ preventScroll: true });
  document.dispatchEvent(new Event("almanac-shown"));
}

async function show(index) {
  select(index);
  if (index === OVERVIEW) return display("Overview", (overview ??= renderBlocks(page.overview)));
  const blocks = await readSheet(index);
  if (selected === index) display(page.series[index][0], renderBlocks(blocks));
}

/** The browser's Back leads from any series to the sheet with which the page opened. */
function go(index) {
  if (standsAlone && index !== selected) {
    const address = "#" + (index === OVERVIEW ? "" : new URLSearchParams({ series: page.series[index][0] }));
    history[selected === opening ? "pushState" : "replaceState"](null, "", address);
  }
  show(index);
}

/** @param row a table of the series' row alone, for when the page had no room for its sheet */
function showSeries(label, row) {
  if (indexOfSeries(label) >= 0) return go(indexOfSeries(label));
  select(undefined);
  const text = `This page has room for the sheets of ${formatValue(page.series.length)} series, and this is not one of them. The output tables hold all of it. To see its sheet, filter the input to fewer series.`;
  display(label, renderBlocks([{ type: "notice", tone: "PLAIN", text }, row]));
}

function listItem(index) {
  const [label, headline, attention] = index === OVERVIEW ? ["Overview", "All series", 0] : page.series[index];
  const item = button(attention ? "attention" : "", () => go(index), html("span", "", label), html("small", "", headline));
  item.dataset.index = index;
  return Object.assign(item, { title: label, ariaCurrent: index === selected, tabIndex: -1 });
}

function extendList(indices) {
  list.append(...indices.slice(0, LIST_STEP).map(listItem));
  const rest = indices.slice(LIST_STEP);
  if (rest.length === 0) return;
  const more = button("link", () => {
    const before = more.previousElementSibling;
    more.remove();
    extendList(rest);
    before.focus();
  }, `${formatValue(rest.length)} more`);
  list.append(Object.assign(more, { tabIndex: -1 }));
}

/** The list is one stop for the Tab key; the arrows move within it. */
function fillList(query) {
  const matches = matcher(query);
  if (query) searchTexts ??= page.series.map(([label, headline]) => folded(label + " " + headline));
  const found = [...page.series.keys()].filter((i) => !query || matches(searchTexts[i]));
  list.replaceChildren();
  extendList(hasOverview && !query ? [OVERVIEW, ...found] : found);
  if (list.firstChild) list.firstChild.tabIndex = 0;
  else list.append(html("small", "none", "No series has all these words."));
}

function picker() {
  const search = searchBox("Find a series", () => fillList(search.value.trim()));
  const follow = (event, item) => {
    if (!item) return;
    event.preventDefault();
    item.focus();
    item.click();
  };
  search.addEventListener("keydown", (event) => follow(event, ["Enter", "ArrowDown"].includes(event.key) && list.querySelector("button")));
  list.addEventListener("keydown", (event) =>
    follow(event, { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling ?? search }[event.key]));
  fillList("");
  return html("nav", "", search, list);
}

function subtitle() {
  const parts = [`${formatValue(page.seriesCount)} series`];
  if (page.attentionCount > 0) {
    parts.push(`${formatValue(page.attentionCount)} ${page.attentionCount === 1 ? "needs" : "need"} attention`);
  }
  if (page.series.length < page.seriesCount) {
    parts.push(`this page has room for the sheets of ${formatValue(page.series.length)}; the output tables hold all`);
  }
  return parts.join(" \u00b7 ");
}

function redraw(printing) {
  [...(shown?.charts ?? []), ...(shown?.tables ?? [])].forEach((part) => part.draw(printing));
}

document.title = page.title;
const printButton = standsAlone ? [html("span", "tools", tool("Print", "Print this sheet, or save it as PDF", () => print()))] : [];
document.body.append(html("header", "", html("h1", "", page.title), html("small", "", subtitle()), ...printButton));
if (page.series.length + Math.min(1, page.overview.length) > 1) document.body.append(picker());
document.body.append(main);
addEventListener("resize", () => matchMedia("print").matches || shown?.charts.forEach((chart) => chart.draw()));
addEventListener("beforeprint", () => redraw(true));
addEventListener("afterprint", () => redraw(false));
addEventListener("popstate", () => show(addressed()));
show(selected);
