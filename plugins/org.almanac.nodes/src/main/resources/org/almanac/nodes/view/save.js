const PNG_SCALE = 2;

/** Named after the sheet and the block, in characters that every file system takes. */
function download(title, extension, blob) {
  const name = `${sheetHeading()} - ${title}`.replace(/[\p{C}\\/:*?"<>|\s]+/gu, " ");
  const link = Object.assign(html("a"), { href: URL.createObjectURL(blob), download: `${name.slice(0, 120).trim()}.${extension}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front, as in the command line's FormulaGuard. */
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const text = /^[' ]*[=+\-@\t\r]/.test(value) && !/^-\d+(\.\d+)?$/.test(value) ? "'" + value : value;
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The byte order mark tells spreadsheets that it is UTF-8. */
function saveCsv(title, rows) {
  const lines = rows.map((row) => row.map(csvCell).join(",") + "\r\n");
  download(title, "csv", new Blob(["\ufeff", ...lines], { type: "text/csv" }));
}

/** XML has no way to hold most control characters. */
function svgText(picture) {
  return new XMLSerializer().serializeToString(picture).replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu, " ");
}

function saveSvg(title, picture) {
  download(title, "svg", new Blob([svgText(picture)], { type: "image/svg+xml" }));
}

async function savePng(title, picture) {
  const image = Object.assign(new Image(), { src: "data:image/svg+xml," + encodeURIComponent(svgText(picture)) });
  await image.decode();
  const canvas = Object.assign(html("canvas"), { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => download(title, "png", blob));
}
