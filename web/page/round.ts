// The page's whole state, as one value, and the changes to it. Nothing here touches the document.

import type { Edit, Kind, Settings } from "./types";

export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Cells that were typed or pasted are in no file of the user's. */
  readonly origin: "example" | "file" | "cells";
}

export interface Round {
  readonly source: Source;
  readonly kind: Kind;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
  /** The rows that were totals before an edit, and so stay totals. They rise. */
  readonly totals: readonly number[];
  /** The round from which the length and the capacity came, and those of them not yet confirmed. */
  readonly inherited?: { name: string; settings: Settings; unconfirmed: readonly string[] };
}

const INHERITED = ["length", "line", "capacity"];

export function fresh(source: Source, settings: Settings = {}): Round {
  return { source, kind: "automatic", settings, edits: [], totals: [] };
}

/**
 * The round for a `source` that is opened after the `earlier` rounds. A file that was open before
 * keeps every setting, and its edits too if it has not changed. Another gets the ring and the carrier.
 */
export function following(source: Source, earlier: readonly Round[]): Round {
  const own = earlier.filter((round) => round.source.origin !== "example");
  const same = own.findLast((round) => round.source.name === source.name);
  if (same && source.origin === "file") {
    const { bytes } = same.source;
    const isUnchanged =
      bytes.length === source.bytes.length && bytes.every((byte, at) => byte === source.bytes[at]);
    return isUnchanged ? same : { ...same, source, edits: [], totals: [] };
  }
  const last = own.at(-1);
  if (!last) return fresh(source);
  const kept = Object.entries(last.settings).filter(([name]) => INHERITED.includes(name));
  const unconfirmed = kept.map(([name]) => name);
  const inherited = { name: last.source.name, settings: last.settings, unconfirmed };
  return { ...fresh(source, Object.fromEntries(kept)), inherited };
}

type Value = Settings[string] | false;

/** A value that is empty or false takes its setting away. */
export function withSettings(round: Round, changes: Record<string, Value>): Round {
  const isGiven = (value: Value): boolean => value === true || (!!value && value.length > 0);
  const given = Object.entries({ ...round.settings, ...changes }).filter(([, it]) => isGiven(it));
  const inherited = round.inherited && {
    ...round.inherited,
    unconfirmed: round.inherited.unconfirmed.filter((name) => !(name in changes)),
  };
  return { ...round, settings: Object.fromEntries(given) as Settings, inherited };
}

export function list(settings: Settings, name: string): readonly string[] {
  const value = settings[name] ?? [];
  return typeof value === "object" ? value : [String(value)];
}

/** `totals` are the rows that the reader takes for totals just now. */
export function withEdits(round: Round, edits: readonly Edit[], totals: readonly number[]): Round {
  const place = (edit: Edit): string => `${edit.row} ${edit.column} ${edit.sheet}`;
  const replaced = new Set(edits.map(place));
  // A row that is half typed may look like a total for a while.
  const touched = new Set(round.edits.map((edit) => edit.row));
  const all = new Set([...round.totals, ...totals.filter((row) => !touched.has(row))]);
  return {
    ...round,
    kind: "table",
    edits: [...round.edits.filter((edit) => !replaced.has(place(edit))), ...edits],
    totals: [...all].sort((a, b) => a - b),
  };
}

/** A list of rows such as `7,12-14`, without `row`. */
function without(rows: readonly string[], row: number): string[] {
  const run = (first: number, last: number): string[] =>
    first > last ? [] : [first === last ? `${first}` : `${first}-${last}`];
  return rows
    .flatMap((text) => text.split(","))
    .flatMap((text) => {
      const [first = 0, last = first] = text.split("-").map(Number);
      return first <= row && row <= last ? [...run(first, row - 1), ...run(row + 1, last)] : [text];
    });
}

/** The round in which `row` is left out, is a stop whatever it looks like, or is left to the reader. */
export function withRow(round: Round, row: number, way: "skip" | "keep" | "read"): Round {
  const rows = (name: "skip" | "keep"): string[] => [
    ...without(list(round.settings, `${name}_rows`), row),
    ...(way === name ? [String(row)] : []),
  ];
  const changed = withSettings(round, { skip_rows: rows("skip"), keep_rows: rows("keep") });
  return { ...changed, totals: round.totals.filter((total) => total !== row) };
}
