const OVERVIEW = -1;
const LIST_STEP = 200;
const main = html("main");
const list = html("div", "list");
let selected = page.overview.length > 0 || page.series.length === 0 ? OVERVIEW : 0;
let charts = [];

async function readSheet(index) {
  const chunk = Math.floor(index / page.chunkSize);
  let text = document.getElementById("chunk" + chunk).textContent;
  if (chunk > 0) {
    const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
  }
  return JSON.parse(text)[index % page.chunkSize];
}

async function show(index) {
  selected = index;
  for (const item of list.children) item.setAttribute("aria-current", item.dataset.index === String(index));
  const blocks = index === OVERVIEW ? page.overview : await readSheet(index);
  if (selected !== index) return;
  main.replaceChildren(html("h2", "", index === OVERVIEW ? "Overview" : page.series[index][0]));
  main.scrollTop = 0;
  charts = renderBlocks(main, blocks);
}

function showSeries(label) {
  const index = page.series.findIndex((series) => series[0] === label);
  if (index >= 0) show(index);
}

function listItem(index) {
  const [label, headline, attention] = index === OVERVIEW ? ["Overview", "All series", 0] : page.series[index];
  const item = button(attention ? "attention" : "", () => show(index), html("span", "", label), html("small", "", headline));
  item.title = label;
  item.dataset.index = index;
  item.setAttribute("aria-current", index === selected);
  return item;
}

function extendList(indices) {
  list.append(...indices.slice(0, LIST_STEP).map(listItem));
  const rest = indices.slice(LIST_STEP);
  if (rest.length === 0) return;
  const more = button("link", () => {
    more.remove();
    extendList(rest);
  }, `${formatValue(rest.length)} more`);
  list.append(more);
}

function fillList(query) {
  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = fold(query.trim());
  const matches = [...page.series.keys()].filter((i) => !wanted || fold(page.series[i][0] + " " + page.series[i][1]).includes(wanted));
  list.replaceChildren();
  extendList(page.overview.length > 0 && !wanted ? [OVERVIEW, ...matches] : matches);
}

function picker() {
  const search = Object.assign(html("input"), { type: "search", placeholder: "Find a series", ariaLabel: "Find a series" });
  search.addEventListener("input", () => fillList(search.value));
  list.addEventListener("keydown", (event) => {
    const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.click();
  });
  fillList("");
  return html("nav", "", search, list);
}

function subtitle() {
  const parts = [`${formatValue(page.seriesCount)} series`];
  if (page.attentionCount > 0) {
    parts.push(`${formatValue(page.attentionCount)} ${page.attentionCount === 1 ? "needs" : "need"} attention`);
  }
  if (page.series.length < page.seriesCount) {
    parts.push(`this page has room for ${formatValue(page.series.length)}; the output tables hold all`);
  }
  return parts.join(" \u00b7 ");
}

document.title = page.title;
document.body.append(html("header", "", html("h1", "", page.title), html("span", "", subtitle())));
if (page.series.length + Math.min(1, page.overview.length) > 1) document.body.append(picker());
document.body.append(main);
addEventListener("resize", () => charts.forEach((chart) => chart.draw()));
show(selected);
