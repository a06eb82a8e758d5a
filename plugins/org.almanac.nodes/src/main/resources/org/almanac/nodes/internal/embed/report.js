// KNIME builds a report by opening each view in a frame, and waits until each has handed it some HTML.
// This script also follows pages that earlier releases stored, so it knows a page only by its elements.
(() => {
  // Pages of different releases may share a report, and their styles must stay apart.
  const ROOT = ".almanac-report-" + (document.querySelector("style")?.textContent.length ?? 0);
  const ask = (method, ...params) => parent.postMessage({ type: "UIExtensionRequest", requestId: "almanac-" + method, payload: { method, params } }, "*");

  /** The page's rules for print, confined to the copy. */
  const confined = (rules) => [...rules].flatMap((rule) => {
    if (rule.media) return rule.media.mediaText === "print" ? confined(rule.cssRules) : [];
    if (!(rule instanceof CSSStyleRule)) return [];
    const selector = /^(:root|html|body)\b/.test(rule.selectorText) ? ROOT : `${ROOT} :is(${rule.selectorText})`;
    return [`${selector} { ${rule.style.cssText} }`];
  });

  const styles = () => [
    `${ROOT} :where(:not(svg, svg *)) { all: revert; }`,
    ...[...document.styleSheets].flatMap((sheet) => confined(sheet.cssRules)),
    `${ROOT} { display: block; height: auto; }`,
    `${ROOT} svg { max-width: 100%; height: auto; }`,
    // KNIME would cut the copy off at the height of the view's box.
    `:has(> ${ROOT}) { aspect-ratio: auto !important; max-height: none !important; overflow: visible !important; }`,
  ];

  const copy = () => {
    dispatchEvent(new Event("beforeprint"));
    const root = Object.assign(document.createElement("div"), { className: ROOT.slice(1) });
    root.append(Object.assign(document.createElement("style"), { textContent: styles().join("\n") }));
    root.append(...[...document.querySelectorAll("body > :not(script, nav)")].map((part) => part.cloneNode(true)));
    root.querySelectorAll(".tools, .back, .foot button, .tooltip, [hidden]").forEach((control) => control.remove());
    for (const picture of root.querySelectorAll("svg[width][height]:not([viewBox])")) {
      picture.setAttribute("viewBox", `0 0 ${picture.getAttribute("width")} ${picture.getAttribute("height")}`);
    }
    return root.outerHTML;
  };

  addEventListener("message", function answer({ source, data }) {
    if (source !== parent || data?.type !== "UIExtensionResponse" || data.requestId !== "almanac-getConfig") return;
    removeEventListener("message", answer);
    if (data.payload?.renderingConfig?.type !== "REPORT") return;
    let content = "<p>This view could not be added to the report.</p>";
    try {
      content = copy();
    } finally {
      ask("setReportingContent", content);
    }
  });
  if (parent !== window) ask("getConfig");
})();
