// Stands in for KNIME: opens each page in a frame, answers its requests, and puts what it hands over in the frame's place.
const log = [];

function embed(page, renderingType) {
  const frame = Object.assign(document.createElement("iframe"), { src: page, width: 720, height: 540 });
  const box = Object.assign(document.createElement("div"), { style: "width: 720px; aspect-ratio: 4 / 3; overflow: hidden" });
  document.body.append(box);
  box.append(frame);
  return new Promise((done) =>
    addEventListener("message", ({ source, data }) => {
      if (source !== frame.contentWindow || data.type !== "UIExtensionRequest") return;
      const { method, params } = data.payload;
      log.push(`${renderingType} ${method}`);
      const payload = method === "getConfig" ? { renderingConfig: { type: renderingType } } : undefined;
      source.postMessage({ type: "UIExtensionResponse", requestId: data.requestId, payload }, "*");
      if (method === "setReportingContent") box.replaceChildren(new DOMParser().parseFromString(params[0], "text/html").body.firstChild);
      if (method === "setReportingContent" || renderingType !== "REPORT") done(box);
    }));
}

(async () => {
  await embed("forecast.html", "DEFAULT");
  const forecast = await embed("forecast.html", "REPORT");
  const bare = await embed("bare.html", "REPORT");
  const chart = forecast.querySelector(".chart svg[role=img]").getBoundingClientRect();
  console.log([
    log.join(", "),
    `chart ${chart.width > 600 && chart.height > 150}`,
    `whole ${forecast.scrollHeight <= forecast.clientHeight + 1}`,
    `names ${forecast.textContent.includes("<b>Tea</b>")}`,
    `controls ${forecast.querySelectorAll("nav, input, script, iframe").length}`,
    `host's style ${getComputedStyle(document.body).display}`,
    bare.innerText.trim(),
    "the end",
  ].join("; "));
})().catch((error) => console.log(`${error}; the end`));
