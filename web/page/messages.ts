// Shows errors, doubts and notes, each with a button for every answer.

import { button, byId, make } from "./dom";
import * as grid from "./grid";
import * as history from "./history";
import { list } from "./round";
import type { Answer, Message, Table } from "./types";

function answerButton({ label, settings }: Answer): HTMLButtonElement {
  return button(label, () => history.change({ ...history.current(), settings }));
}

function parts({ text, row, column, answers = [] }: Message): Node[] {
  const label = column ? `Go to cell ${column}${row}` : `Go to row ${row}`;
  const goTo = row ? [button(label, () => grid.goTo(row, column))] : [];
  const buttons = make("div", { className: "buttons" }, ...answers.map(answerButton), ...goTo);
  return [make("p", {}, text), buttons];
}

export function showError(error: Message | null, faults: number): void {
  const box = byId("error");
  box.className = error?.is_prompt ? "message prompt" : "message error";
  box.replaceChildren(...(error ? parts(error) : []));
  if (error && faults > 1) {
    box.append(make("p", {}, `${faults} places need mending. They are marked in the table.`));
  }
}

/** What could change the total stands beside it: the warnings, and the choice of a route. */
export function showDoubts(table: Table | null, ofThePlan: Message | null): void {
  const doubts = [...(table?.warnings ?? []), ...(ofThePlan ? [ofThePlan] : [])];
  const item = (doubt: Message): Node => {
    const [text, ...rest] = parts(doubt) as [HTMLElement, ...Node[]];
    text.prepend(make("b", {}, "Warning: "));
    return make("li", { className: "message warning" }, text, ...rest);
  };
  byId("doubts").replaceChildren(...doubts.map(item));

  const [heading, routes] = table?.routes ?? ["", []];
  const [chosen = ""] = list(history.current().settings, "where");
  const route = (answer: Answer): Node => {
    const choice = answerButton(answer);
    choice.ariaPressed = String(chosen.toLowerCase().endsWith(`=${answer.label.toLowerCase()}`));
    return choice;
  };
  byId("routes").replaceChildren(
    ...(routes.length > 1 ? [`${heading}:`, ...routes.map(route)] : []),
  );
}

export function showNotes(table: Table | null): void {
  const task = "A task file: N, K and L, and then the positions. It has its own ring and capacity.";
  byId("summary").textContent = table ? (table.summary ?? "") : task;
  const item = (note: Message): Node => make("li", { className: "message" }, ...parts(note));
  byId("notes").replaceChildren(...(table?.notes ?? []).map(item));
}

/** Tells of something that went wrong outside the plan, until the next click. */
export function alertOf(text: string): void {
  byId("alert").textContent = text;
  const clear = (): void => byId("alert").replaceChildren();
  setTimeout(() => document.addEventListener("click", clear, { once: true }));
}
