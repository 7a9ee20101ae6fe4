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

/**
 * A tab always parts cells. A semicolon or a comma does if that sets a number apart, so that
 * "Smith, John" and "2,5" stay whole.
 */
export function cellsOf(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const byTabs = split(text, "\t");
  if (byTabs.some((row) => row.length > 1)) return byTabs;
  const setsANumberApart = (row: string[]): boolean =>
    row.length > 1 && row.some(isNumber) && (row.length > 2 || !row.every(isNumber));
  const bySemicolons = split(text, ";");
  if (bySemicolons.some((row) => row.length > 1 && row.some(isNumber))) return bySemicolons;
  const byCommas = split(text, ",");
  return byCommas.some(setsANumberApart) ? byCommas : byTabs;
}

export function startsWithHeadings(rows: string[][]): boolean {
  const [first = [], ...rest] = rows;
  return (
    first.length > 1 &&
    !first.some((cell) => /\d/.test(cell[0] ?? "")) &&
    rest.flat().some(isNumber)
  );
}
