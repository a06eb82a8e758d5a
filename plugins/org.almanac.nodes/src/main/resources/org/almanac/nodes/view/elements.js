const page = JSON.parse(document.getElementById("page").textContent);
const INKS = Object.fromEntries(page.inks);

// Everything is built as DOM nodes, so users' text can never become markup.
function html(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function button(className, onClick, ...children) {
  const element = html("button", className, ...children);
  element.addEventListener("click", onClick);
  return element;
}

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const FOUR_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

function formatValue(value) {
  if (value === null || value === undefined) return "";
  if (typeof value !== "number") return value;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return value.toExponential(2);
  return (size >= 1000 ? WHOLE : FOUR_DIGITS).format(value);
}

function toggleButton(className, pressed, onToggle, ...children) {
  const element = button(className, () => {
    element.ariaPressed = element.ariaPressed !== "true";
    onToggle(element.ariaPressed === "true");
  }, ...children);
  element.ariaPressed = pressed;
  return element;
}

/** A small button whose few words the title explains. */
function tool(text, title, onClick) {
  return Object.assign(button("tool", onClick, text), { title, ariaLabel: title });
}

function searchBox(placeholder, onInput) {
  const box = Object.assign(html("input"), { type: "search", placeholder, ariaLabel: placeholder });
  box.addEventListener("input", onInput);
  return box;
}

/** Text as it is searched: without case or accents. */
function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Tests folded text for all the words of a query, in any order. */
function matcher(query) {
  const words = folded(query).split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}
