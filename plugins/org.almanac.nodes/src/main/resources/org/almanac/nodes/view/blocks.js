function renderFacts(block) {
  const renderFact = ([label, value, note]) =>
    html("div", value?.tone, html("dt", "", label), html("dd", "", formatCell(value)), ...(note ? [html("dd", "note", note)] : []));
  return html("dl", block.large ? "large" : "", ...block.facts.map(renderFact));
}

/** The blocks' elements, and the charts and tables among them, which are drawn again for another size or for print. */
function renderBlocks(blocks) {
  const [charts, tables] = [[], []];
  const renderers = {
    heading: (block) => html("h3", "", block.text),
    paragraph: (block) => html("p", "", block.text),
    note: (block) => html("p", "note", block.text),
    notice: (block) => html("p", "notice " + block.tone, block.text),
    facts: renderFacts,
    grid: (block) => tables[tables.push(new Table(block)) - 1].element,
    chart: (block) => charts[charts.push(new Chart(block, charts)) - 1].element,
  };
  let labels;
  for (const block of blocks.filter((any) => any.labels)) {
    labels = block.labels === "above" ? labels : block.labels;
    block.labels = labels;
  }
  const elements = blocks.map((block) => renderers[block.type](block));
  // Headline figures and their chart come before any notice in a short window.
  const headline = blocks.findIndex((block) => block.large);
  if (blocks[headline + 1]?.type === "chart" && headline >= 0) elements.slice(headline, headline + 2).forEach((element) => element.classList.add("lead"));
  return { elements, charts, tables };
}
