// Splits pasted text into cells, as a spreadsheet would.

const isNumber = (text: string): boolean => /^\s*[-+]?\d[\d.,' ]*$/.test(text);

function split(text: string, delimiter: string): string[][] {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${delimiter}\\n]*))(${delimiter}|\\n|$)`, "y");
  const rows: string[][] = [[]];
  for (;;) {
    const [, quoted, bare = "", end] = cell.exec(text) ?? [];
    rows.at(-1)?.push(quoted?.replaceAll('""', '"').replaceAll("\n", " ") ?? bare.trim());
    if (!end) return rows;
    if (end === "\n") rows.push([]);
  }
}

function linesOf(pasted: string): string {
  return pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");
}

/**
 * Whether `delimiter` parts `text` into rows of a table, and is not part of names. Some row must have
 * two numbers. One is enough in several lines, unless a space follows a comma, as it does in prose.
 */
function partsRows(text: string, delimiter: string): boolean {
  const rows = split(text, delimiter);
  const isOneNumber = (row: string[]): boolean =>
    delimiter === "," && row.length === 2 && row.every(isNumber);
  const parted = rows.filter((row) => row.length > 1 && !isOneNumber(row));
  const isProse = delimiter === "," && text.replace(/"[^"]*"/g, "").includes(", ");
  const needed = rows.length > 1 && !isProse ? 1 : 2;
  return parted.some((row) => row.filter(isNumber).length >= needed);
}

/** A tab always parts cells. "Smith, John", "Harbour Road, 12" and "2,5" stay whole. */
export function cellsOf(pasted: string): string[][] {
  const text = linesOf(pasted);
  const byTabs = split(text, "\t");
  if (byTabs.some((row) => row.length > 1)) return byTabs;
  const delimiter = [";", ","].find((it) => partsRows(text, it));
  return delimiter ? split(text, delimiter) : byTabs;
}

/** Whether it is a whole table: a row of headings, and numbers below. */
export function startsWithHeadings(pasted: string): boolean {
  return (pasted.includes("\t") ? ["\t"] : [";", ","]).some((delimiter) => {
    const [first = [], ...rest] = split(linesOf(pasted), delimiter);
    const areHeadings = first.length > 1 && !first.some((cell) => /\d/.test(cell[0] ?? ""));
    return areHeadings && rest.flat().some(isNumber);
  });
}
