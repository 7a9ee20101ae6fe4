// Draws the state, without taking a click or the focus from the user.

import { render } from "preact";
import { state, update } from "./state";
import { App } from "./view/App";

/** In milliseconds. A menu that opens takes the release of the pointer for itself. */
const LONGEST_PRESS = 1500;

const root = document.getElementById("app") as HTMLElement;
/** While the pointer is down nothing is redrawn, lest what is pressed move away before the release. */
let press: ReturnType<typeof setTimeout> | undefined;
let isDue = false;

export function drawSoon(): void {
  document.body.ariaBusy = "true";
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => press === undefined && draw());
}

function draw(): void {
  isDue = false;
  const focused = document.activeElement;
  const field = focused?.closest("#work input");
  const top = field?.getBoundingClientRect().top ?? 0;

  render(<App state={state} />, root);
  document.title = state.plan?.title || "ringroute: the shortest trips on a loop or a line";
  document.body.ariaBusy = String(state.tasks > 0);

  // A field stays where it is on the screen, whatever has grown above it.
  if (field?.isConnected && field === document.activeElement)
    scrollBy(0, field.getBoundingClientRect().top - top);
  // An answer's button is gone once it is pressed. The focus goes on to the next question.
  if (focused && !focused.isConnected && document.activeElement === document.body) {
    const next = root.querySelector<HTMLElement>("#doubts button, #error button");
    (next ?? document.getElementById("headline"))?.focus({ preventScroll: true });
  }
}

function release(): void {
  if (press === undefined) return;
  clearTimeout(press);
  press = undefined;
  if (isDue) queueMicrotask(draw);
}

function measure(): void {
  const picture = document.getElementById("result")?.clientWidth ?? 0;
  // The charts stand side by side if each then has 320 pixels.
  const room = root.clientWidth - 34;
  const chart = room < 660 ? room : Math.floor((room - 20) / 2);
  if (picture !== state.widths.picture) update({ widths: { picture, chart } });
}

export function startDrawing(): void {
  root.replaceChildren();
  draw();
  measure();
  window.onresize = measure;
  addEventListener(
    "pointerdown",
    () => {
      clearTimeout(press);
      press = setTimeout(release, LONGEST_PRESS);
    },
    true,
  );
  // The click comes just after the release, and a little later still on a touch screen.
  addEventListener("pointerup", ({ pointerType }) =>
    setTimeout(release, pointerType === "touch" ? 100 : 0),
  );
  addEventListener("pointercancel", release);
  addEventListener("keydown", release, true);
  // The next key must find the focus where this one has moved it.
  addEventListener("keydown", () => isDue && draw());
  addEventListener("change", ({ target }) => target instanceof HTMLSelectElement && release());
}
