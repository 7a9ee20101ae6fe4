// The least .ods that holds some sheets.

const element = (name, inside, attributes = "") => `<${name}${attributes}>${inside}</${name}>`;

/** A cell that is merged with those below it, which must be `COVERED`. */
export const merged = (text, rows) => ({ text, rows });
export const COVERED = {};

/** A number is stored as one, and a string as text. */
function cell(value) {
  if (value === COVERED) return element("table:covered-table-cell", "");
  const { text, rows } = typeof value === "object" ? value : { text: value };
  const stored =
    typeof text === "number" ? ` office:value-type="float" office:value="${text}"` : "";
  const span = rows ? ` table:number-rows-spanned="${rows}"` : "";
  return element("table:table-cell", element("text:p", text), stored + span);
}

/** `sheets` has the rows of each, by its name. */
export function workbook(sheets) {
  const row = (cells) => element("table:table-row", cells.map(cell).join(""));
  const table = ([name, rows]) =>
    element("table:table", rows.map(row).join(""), ` table:name="${name}"`);
  const tables = Object.entries(sheets).map(table).join("");
  const body = element("office:body", element("office:spreadsheet", tables));
  return zipped("content.xml", element("office:document-content", body));
}

/** A zip file with one part, which is stored as it is. */
function zipped(name, text) {
  const data = Buffer.from(text);
  let check = ~0;
  for (const byte of data) {
    check ^= byte;
    for (let bit = 0; bit < 8; bit++) check = (check >>> 1) ^ (check & 1 ? 0xedb88320 : 0);
  }
  const halves = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
  const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
  const facts = [
    halves(20, 0, 0, 0, 33),
    words(~check, data.length, data.length),
    halves(name.length, 0),
  ];
  const part = Buffer.concat([words(0x04034b50), ...facts, Buffer.from(name), data]);
  const entry = [words(0x02014b50), halves(20), ...facts, halves(0, 0, 0), words(0, 0)];
  const index = Buffer.concat([...entry, Buffer.from(name)]);
  const end = [words(0x06054b50), halves(0, 0, 1, 1), words(index.length, part.length), halves(0)];
  return Buffer.concat([part, index, ...end]);
}
