// A round: a file, its edits and its settings. Each change gives a new one.

import {
  changesWriting,
  differences,
  isOfAllFiles,
  isOfASheet,
  isOfOneFile,
  list,
  only,
} from "./settings";
import type { Answer, Bytes, Edit, FileKind, Settings } from "./types";

export interface Source {
  readonly name: string;
  readonly bytes: Bytes;
  /** Cells that were typed or pasted are in no file of the user's. */
  readonly origin: "example" | "file" | "cells";
}

export interface Round {
  readonly source: Source;
  readonly kind: FileKind;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
  /** The settings of each other sheet that has been shown. */
  readonly otherSheets: Readonly<Record<string, Settings>>;
  /** The round from which the length and the capacity came, and those of them not yet confirmed. */
  readonly inherited?: { name: string; settings: Settings; unconfirmed: readonly string[] };
  /** What could not be carried over from an earlier version of the file, in sentences. */
  readonly dropped?: readonly string[];
  /** The shift that gave way when a number of vehicles was adopted. */
  readonly clearedShift?: string;
}

export function fresh(source: Source, settings: Settings = {}): Round {
  return { source, kind: "automatic", settings, edits: [], otherSheets: {} };
}

/** Whether any setting, on any sheet, points at a row or a column. */
export function hasMarks({ settings, otherSheets }: Round): boolean {
  return [settings, ...Object.values(otherSheets)].flatMap(Object.keys).some(isOfASheet);
}

/** The round for a new `source`, with the ring and the carrier of the `last` one. */
export function inheriting(source: Source, last: Round | undefined): Round {
  if (!last) return fresh(source);
  const kept = only(last.settings, isOfAllFiles);
  // The rest is offered, and is kept only if the user says so.
  const settings = only(last.settings, (name) => !isOfOneFile(name));
  const inherited = { name: last.source.name, settings, unconfirmed: Object.keys(kept) };
  return { ...fresh(source, kept), inherited };
}

/** A value that is empty or false takes its setting away. */
export type Changes = Record<string, Settings[string] | false>;

export function changesOf({ changes }: Answer): Changes {
  return { ...Object.fromEntries(changes.unset.map((name) => [name, false])), ...changes.set };
}

/** `shownSheet` is the sheet that `round` reads. Its rows and columns stay with it. */
export function withSettings(round: Round, changes: Changes, shownSheet = ""): Round {
  let { settings, otherSheets } = round;
  if ("sheet" in changes && changes.sheet !== shownSheet) {
    const { [String(changes.sheet)]: restored, ...others } = otherSheets;
    otherSheets = { ...others, [shownSheet]: only(settings, isOfASheet) };
    settings = { ...only(settings, (name) => !isOfASheet(name)), ...restored };
  }
  const isGiven = (value: Changes[string]): boolean =>
    value === true || (!!value && value.length > 0);
  const given = Object.entries({ ...settings, ...changes }).filter(([, value]) => isGiven(value));
  const inherited = round.inherited && {
    ...round.inherited,
    unconfirmed: round.inherited.unconfirmed.filter((name) => !(name in changes)),
  };
  const clearedShift = "shift" in changes || "vehicles" in changes ? undefined : round.clearedShift;
  settings = Object.fromEntries(given) as Settings;
  return { ...round, settings, otherSheets, inherited, clearedShift };
}

export function withEdits(round: Round, edits: readonly Edit[]): Round {
  const place = (edit: Edit): string => `${edit.row} ${edit.column} ${edit.sheet}`;
  const replaced = new Set(edits.map(place));
  const kept = round.edits.filter((edit) => !replaced.has(place(edit)));
  return { ...round, kind: "table", edits: [...kept, ...edits] };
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

export function isListed(round: Round, name: string, row: number): boolean {
  const rows = list(round.settings, name);
  return without(rows, row).join() !== rows.join();
}

/** The round in which `row` is left out, is a stop whatever it looks like, or is left to the reader. */
export function withRow(round: Round, row: number, way: "skip" | "keep" | "read"): Round {
  const rows = (name: "skip" | "keep"): string[] => [
    ...without(list(round.settings, `${name}_rows`), row),
    ...(way === name ? [String(row)] : []),
  ];
  return withSettings(round, { skip_rows: rows("skip"), keep_rows: rows("keep") });
}

/** A row whose cells or tick differ between two rounds of one file, if there is one. */
export function changedRow(one: Round, other: Round): number | undefined {
  if (one.source !== other.source) return undefined;
  const differing = <T>(a: readonly T[], b: readonly T[]): T | undefined => {
    const [inA, inB] = [new Set(a), new Set(b)];
    return a.find((item) => !inB.has(item)) ?? b.find((item) => !inA.has(item));
  };
  const marks = ({ settings }: Round): string[] => [
    ...list(settings, "skip_rows"),
    ...list(settings, "keep_rows"),
  ];
  const mark = differing(marks(one), marks(other));
  return differing(one.edits, other.edits)?.row ?? (mark ? Number.parseInt(mark, 10) : undefined);
}

/** Whether two rounds differ only in settings that change how a plan is written. */
export function mayHaveSameTrips(one: Round, other: Round): boolean {
  return (
    one.source === other.source &&
    one.kind === other.kind &&
    one.edits === other.edits &&
    differences(one.settings, other.settings).every(changesWriting)
  );
}
