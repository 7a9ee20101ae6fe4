// The lesson's questions to the engine. Its inputs are small, so each is answered at once.

import { buffer, compile, type Exports, put, start } from "../page/wasm";

export interface Input {
  capacity: number;
  length: number;
  /** The sector of each team. */
  teams: number[];
}

export interface Trip {
  /** "both" goes out and back on each side in turn. */
  way: "clockwise" | "counterclockwise" | "lap" | "both";
  teams: number[];
  seconds: number;
}

/** An input with its teams in order, and its best trips. */
export interface Solved extends Input {
  total: number;
  trips: Trip[];
}

export interface Mistake {
  key: string;
  words: string;
  case: Solved;
  answer: number;
}

export interface Verdict {
  unusable: string | null;
  subtasks: [number: number, passed: number, all: number][];
  case: Solved | null;
  answer: string | null;
  mistake: string | null;
  other_lines: number;
}

let engine: Exports;

export async function startEngine(): Promise<void> {
  engine = await start(await compile(PACKED_ENGINE), () => {});
}

function ask<T>(question: unknown): T {
  // Half of a surrogate pair is no JSON that the engine reads.
  const json = JSON.stringify(question).replace(/\\ud[89a-f][0-9a-f]{2}/g, "\\ufffd");
  put(engine, new TextEncoder().encode(json));
  return JSON.parse(new TextDecoder().decode(buffer(engine, engine.answer())));
}

export function textOf({ capacity, length, teams }: Input): string {
  return `${teams.length} ${capacity} ${length}\n${teams.toSorted((a, b) => a - b).join(" ")}`;
}

/** The best trips for the text of a test, or what is wrong with it. */
export function read(text: string): Solved | string {
  const reply = ask<{ Ok: Solved } | { Err: string }>({ solve: text });
  return "Ok" in reply ? reply.Ok : reply.Err;
}

export function solve(input: Input): Solved {
  const solved = read(textOf(input));
  if (typeof solved === "string") throw new Error(solved);
  return solved;
}

export const mistakes = (): Mistake[] => ask("mistakes");
export const source = (language: string): [name: string, text: string] => ask({ source: language });
export const check = (output: string): Verdict => ask({ check: output });
