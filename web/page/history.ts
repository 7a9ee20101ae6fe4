// Holds the round, those before and after it, and the one that was last saved.

import { fresh, type Round } from "./round";

/** The steps that can be undone. */
const DEPTH = 500;

let past: Round[] = [];
let future: Round[] = [];
let now = fresh({ name: "", bytes: new Uint8Array(), origin: "example" });
let saved = now;
/** The control in which the last change was typed. A run of typing is one step. */
let typedIn: string | undefined;
let listener = (): void => {};

export const current = (): Round => now;
export const upToNow = (): Round[] => [...past, now];
export const canUndo = (): boolean => past.length > 0;
export const canRedo = (): boolean => future.length > 0;

export function onChange(listen: () => void): void {
  listener = listen;
}

export function change(next: Round, control?: string): void {
  const isAStep = now.source.name !== "" && (!control || control !== typedIn);
  if (isAStep) past = [...past.slice(-DEPTH), now];
  [now, future, typedIn] = [next, [], control];
  listener();
}

function step(from: Round[], to: Round[]): void {
  const next = from.pop();
  if (!next) return;
  to.push(now);
  [now, typedIn] = [next, undefined];
  listener();
}

export const undo = (): void => step(past, future);
export const redo = (): void => step(future, past);

export function markSaved(round: Round): void {
  saved = round;
}

/** Whether the table has edits that are in no saved file. */
export function hasUnsavedEdits(): boolean {
  return now.edits.length > 0 && now.edits !== saved.edits;
}
