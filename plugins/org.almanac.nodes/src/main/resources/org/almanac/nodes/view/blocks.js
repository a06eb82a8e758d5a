function renderFacts(block) {
  const renderFact = ([label, value, note]) =>
    html("div", "", html("dt", "", label), html("dd", "", formatCell(value)), ...(note ? [html("dd", "note", note)] : []));
  return html("dl", block.large ? "large" : "", ...block.facts.map(renderFact));
}

/** Fills the container, and returns the charts so that they can be drawn again at another width. */
function renderBlocks(container, blocks) {
  const charts = [];
  const renderers = {
    heading: (block) => html("h3", "", block.text),
    paragraph: (block) => html("p", "", block.text),
    note: (block) => html("p", "note", block.text),
    notice: (block) => html("p", "notice " + block.tone, block.text),
    facts: renderFacts,
    grid: (block) => new Table(block).element,
    chart: (block) => charts[charts.push(new Chart(block)) - 1].element,
  };
  let labels;
  for (const block of blocks.filter((any) => any.labels)) {
    labels = block.labels === "above" ? labels : block.labels;
    block.labels = labels;
  }
  container.append(...blocks.map((block) => renderers[block.type](block)));
  charts.forEach((chart) => chart.draw());
  return charts;
}
