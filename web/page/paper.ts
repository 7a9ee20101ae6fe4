// What is printed: the report, which has every trip. The browser's own Print cannot wait for it, so
// it is made with each plan.

import { currentRound, state } from "./state";

function excuse(): string {
  if (!state.plan) return "There is no plan to print.";
  if (state.tasks > 0 || state.planned !== currentRound())
    return "The plan is not ready. Wait for it, and print again.";
  return "This plan is long. Use the page's own Print button for it.";
}

export function layOut(): void {
  const host = document.getElementById("paper") as HTMLElement;
  // A shadow root keeps the report's style and the page's apart.
  const paper = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const html = state.report ? new TextDecoder().decode(state.report) : `<main>${excuse()}</main>`;
  const report = new DOMParser().parseFromString(html, "text/html");
  // The heading of each printed page works only outside a shadow root.
  host.replaceChildren(...report.querySelectorAll("#page-heading"));
  paper.replaceChildren(...report.querySelectorAll("head > style, body > main"));
}

export function listenForPrinting(): void {
  window.onbeforeprint = layOut;
  matchMedia("print").onchange = ({ matches }) => matches && layOut();
}
