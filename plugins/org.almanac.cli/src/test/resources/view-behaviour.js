// Each step opens a page in a frame and uses it. Only failures are logged, and at the end the number that passed.
let view;
const all = (selector, within = view.document) => [...within.querySelectorAll(selector)];
const named = (text, within) => all("button", within).find((button) => button.textContent === text);
const grid = (index = 0) => all(".grid")[index];
const chart = (index = 0) => all(".chart")[index];
const column = (index) => all("tbody tr", grid()).map((row) => row.cells[index].textContent);
const ticks = (index, anchor = "middle") => all(`.canvas text[text-anchor=${anchor}]`, chart(index)).map((text) => text.textContent).filter(Boolean);
const heading = () => all("main h2")[0]?.textContent;

function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(`${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

async function until(test) {
  for (const start = Date.now(); !test(); await new Promise((resolve) => setTimeout(resolve, 5))) {
    if (Date.now() - start > 20000) throw new Error("never " + test);
  }
}

async function open(file, width = 1200, height = 800) {
  const frame = Object.assign(document.createElement("iframe"), { src: file, width, height });
  document.body.replaceChildren(frame);
  await new Promise((resolve) => (frame.onload = resolve));
  view = frame.contentWindow;
  await until(heading);
}

function enter(field, value) {
  field.value = value;
  field.dispatchEvent(new view.Event(field.tagName === "SELECT" ? "change" : "input"));
}

function press(element, ...keys) {
  keys.forEach((key) => element.dispatchEvent(new view.KeyboardEvent("keydown", { key, bubbles: true })));
}

function drag(index, from, to) {
  const canvas = all(".canvas")[index];
  const box = canvas.getBoundingClientRect();
  for (const [type, share] of [["pointerdown", from], ["pointermove", to], ["pointerup", to]]) {
    canvas.dispatchEvent(new view.PointerEvent(type, { clientX: box.left + share * box.width }));
  }
}

/** The name and the content of the file that a button saves. */
async function saved(button) {
  const file = {};
  view.URL.createObjectURL = (blob) => ((file.blob = blob), "about:blank");
  view.HTMLAnchorElement.prototype.click = function () {
    file.name = this.download;
  };
  button.click();
  await until(() => file.name);
  return file;
}

const STEPS = {
  async "columns sort by number, text and rank, with empty cells last"() {
    await open("small.html");
    same(column(3), ["1,001", "80", "9"]);
    named("Volume").click();
    same(column(3), ["9", "80", "1,001"]);
    named("Product").click();
    same(column(1), ["Café 9", "Café 10", "Tea"]);
    named("Grade").click();
    same(column(5), ["Poor", "Fair", "Good"]);
    named("Change").click();
    same(column(4), ["+12.5%", "-50.0%", ""]);
    named("Change").click();
    same(column(4), ["-50.0%", "+12.5%", ""]);
    named("Text").click();
    same(all("td", grid(1)).slice(0, 2).map((cell) => cell.textContent), ["-5", "007"]);
  },

  async "tables and the list of series take several words, in any order and without accents"() {
    await open("small.html");
    enter(all("input", grid())[0], " cafe  NORTH");
    same(column(1), ["Café 10"]);
    enter(all("input", grid())[0], "cafe");
    enter(all("select", grid())[0], "South");
    same(column(1), ["Café 9"]);
    enter(all("nav input")[0], "tea north");
    press(all("nav input")[0], "Enter");
    await until(() => heading() === "North / Tea");
  },

  async "a row leads to its series, and the way back to the table as it was"() {
    await open("small.html");
    enter(all("select", grid())[0], "South");
    all("tbody td", grid())[3].click();
    await until(() => heading() === "South / Café 9");
    all(".back")[0].click();
    same(column(1), ["Café 9"]);
  },

  async "a legend switches its line, and the scale follows"() {
    await open("small.html");
    same(ticks(0, "end").at(-1), "5,000");
    named("High").click();
    same([ticks(0, "end").at(-1), all('.canvas [stroke="#cc3a2b"]').length, named("High").ariaPressed], ["250", 0, "false"]);
    named("High").click();
    same(ticks(0, "end").at(-1), "5,000");
  },

  async "panels zoom together, to round hours"() {
    await open("small.html");
    const [whole, apart] = [ticks(0), ticks(2)];
    drag(1, 0.5, 0.7);
    same([ticks(0), ticks(2)], [ticks(1), apart]);
    same([...new Set(ticks(0).filter((tick) => !/^2025-03-\d\d$/.test(tick)))].sort(), ["06:00", "12:00", "18:00"]);
    named("All", chart(0)).click();
    same(ticks(1), whole);
    named("+", chart(0)).click();
    same([ticks(1)[0] > whole[2], ticks(1).includes("2025-03-11")], [true, true]);
  },

  async "ticks fall on round times and numbers"() {
    await open("small.html");
    const of = (count, label, slot) => view.labelTicks(Array.from({ length: count }, (_, i) => label(i)), 0, count - 1, slot).map(([, text]) => text);
    const time = (minutes) => new Date(Date.UTC(2025, 0, 29, 22, 15 + minutes)).toISOString().slice(0, 16).replace("T", " ");
    same(of(16, (i) => time(15 * i), 28), ["2025-01-29 23:00", "2025-01-30", "01:00", "02:00"]);
    same(of(70, (i) => time(1440 * i).slice(0, 10), 3), ["2025-02", "2025-03", "2025-04"]);
    same(of(30, (i) => `${2020 + Math.floor((i + 4) / 12)}-${String(((i + 4) % 12) + 1).padStart(2, "0")}`, 6), ["2021", "2022"]);
    same(of(246, (i) => String(i + 1), 1), ["50", "100", "150", "200"]);
    same(of(3, (i) => "ABC"[i], 100), ["A", "B", "C"]);
  },

  async "the keyboard reads values, zooms, and moves through rows"() {
    await open("small.html");
    const [canvas, tooltip, whole] = [all(".canvas")[0], all(".tooltip")[0], ticks(0)];
    same(canvas.tabIndex, 0);
    press(canvas, "End", "ArrowLeft");
    same([tooltip.hidden, tooltip.textContent], [false, "2025-03-11 03:00Rising: 238High: 5,000"]);
    press(canvas, "+", "+", "Home");
    same([ticks(1).includes("2025-03-02"), ticks(1).includes("2025-03-06")], [true, false]);
    press(canvas, "0", "Escape");
    same([ticks(0), tooltip.hidden], [whole, true]);
    press(all("tbody button")[0], "ArrowDown");
    same(view.document.activeElement.title, "Show South / Café 9");
  },

  async "a CSV file has the whole table, with formulas guarded as on the command line"() {
    await open("small.html");
    enter(all("input", grid())[0], "tea");
    const file = await saved(named("CSV", grid()));
    same([file.name, ...new Uint8Array(await file.blob.slice(0, 3).arrayBuffer())], ["Small - Series.csv", 0xef, 0xbb, 0xbf]);
    same((await file.blob.text()).split("\r\n"), ["Region,Product,Volume,Change (%),Grade", "North,Tea,1000.5,-50,Fair", "South,Café 9,80,,Poor", "North,Café 10,9,12.5,Good", ""]);
    const lines = (await (await saved(named("CSV", grid(1)))).blob.text()).split("\r\n");
    same(lines.slice(1, -1), GUARDED.map((text) => (text.includes(",") ? '"a,""b""\nc"' : text)));
  },

  async "a chart saves as SVG and PNG, with its title and the lines that are on"() {
    await open("small.html");
    const picture = new DOMParser().parseFromString(await (await saved(named("SVG"))).blob.text(), "image/svg+xml");
    same(all("parsererror", picture).length, 0);
    same(all("text", picture).slice(0, 4).map((text) => text.textContent), ["Small", "Upper </svg> ", "Rising", "High"]);
    const redPixels = async () => {
      const bitmap = await createImageBitmap((await saved(named("PNG"))).blob);
      const pen = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      pen.drawImage(bitmap, 0, 0);
      const pixels = new Uint32Array(pen.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer);
      same([bitmap.width, pixels[0]], [1920, 0xffffffff]);
      return pixels.filter((pixel) => pixel === 0xff2b3acc).length;
    };
    same((await redPixels()) > 1500, true);
    named("High").click();
    same(await redPixels(), 0);
  },

  async "the forecast is in sight in the node monitor, before any warning"() {
    await open("small.html", 900, 320);
    all("nav button")[1].click();
    await until(() => heading() !== "Overview");
    const box = all(".canvas svg")[0].getBoundingClientRect();
    same([box.bottom <= 320, box.right <= 900, box.height > 180], [true, true, true]);
  },

  async "a long table sorts, filters and saves all its rows, and unfolds for print"() {
    await open("many.html");
    named("Volume").click();
    same([column(0).length, column(0)[0]], [15, "Item 9999"]);
    same((await (await saved(named("CSV"))).blob.text()).trim().split("\r\n").length, 10001);
    enter(all("input", grid())[0], "77");
    view.dispatchEvent(new view.Event("beforeprint"));
    same(column(0).length, 280);
    view.dispatchEvent(new view.Event("afterprint"));
    same(column(0).length, 15);
    all("tbody button")[0].click();
    same([heading(), column(1)], ["Item 9977", ["9,977"]]);
  },
};

(async () => {
  let passed = 0;
  for (const [name, step] of Object.entries(STEPS)) {
    await step().then(() => passed++, (error) => console.log(`${name}: ${error.message}`));
  }
  console.log(passed + " passed, all done");
})();
