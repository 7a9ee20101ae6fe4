// What is printed: the report, which has every trip. The browser's own Print cannot wait for it, so
// it is made with each plan.

import { call } from "./calls";
import { byId, make } from "./dom";
import type { Round } from "./round";
import type { Plan } from "./types";

/** A longer report is made only for the page's own button. It has some 250 pages. */
const MOST_LINES = 10_000;

/** It keeps the report's style and the page's apart. */
const paper = byId("paper").attachShadow({ mode: "open" });
let content: { report: Uint8Array } | { excuse: string } = { excuse: "" };

export function clear(excuse: string): void {
  content = { excuse };
  paper.replaceChildren();
}

export async function prepare(round: Round, plan: Plan): Promise<void> {
  clear("This plan is long. Use the page's own Print button for it.");
  const waiting = content;
  const report = plan.lines <= MOST_LINES && (await call(round, "html", true));
  if (report && content === waiting) content = { report };
}

function layOut(): void {
  if ("excuse" in content) {
    paper.replaceChildren(make("p", {}, content.excuse));
    return;
  }
  const text = new TextDecoder().decode(content.report);
  const report = new DOMParser().parseFromString(text, "text/html");
  paper.replaceChildren(...report.querySelectorAll("head > style, body > main"));
}

export function print(report: Uint8Array): void {
  content = { report };
  layOut();
  window.print();
}

export function listen(): void {
  window.onbeforeprint = layOut;
  matchMedia("print").onchange = ({ matches }) => matches && layOut();
}
