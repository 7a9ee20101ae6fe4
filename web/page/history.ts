// The round, with those before and after it for undo and redo.

import type { Round } from "./round";

/** The steps that can be undone. */
const DEPTH = 500;

export interface History {
  readonly past: readonly Round[];
  readonly now: Round;
  readonly future: readonly Round[];
  /** The field in which the last change was typed. A run of typing is one step. */
  readonly typedIn?: string;
}

export function changed(history: History, now: Round, typedIn?: string): History {
  const isAStep = history.now.source.name !== "" && (!typedIn || typedIn !== history.typedIn);
  const past = isAStep ? [...history.past.slice(-DEPTH), history.now] : history.past;
  return { past, now, future: [], typedIn };
}

export function undone(history: History): History {
  const { past, now, future } = history;
  const before = past.at(-1);
  return before ? { past: past.slice(0, -1), now: before, future: [now, ...future] } : history;
}

export function redone(history: History): History {
  const [next, ...future] = history.future;
  return next ? { past: [...history.past, history.now], now: next, future } : history;
}
