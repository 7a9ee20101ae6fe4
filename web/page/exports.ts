// The ways out: the saved round, files and print.

import { attempt } from "./attempt";
import { download } from "./download";
import { commit } from "./editing";
import { reader } from "./engine";
import { layOut } from "./paper";
import { planAs } from "./refresh";
import { currentRound, update } from "./state";
import type { Want } from "./types";

/** The document before anything is drawn in it. A saved round starts from this. */
const BLANK_PAGE = document.documentElement.cloneNode(true);

/** Does `work` with the round's name, once what is being typed is in the round. */
function withName(work: (stem: string) => Promise<void>): void {
  commit();
  const stem = currentRound().source.name.replace(/\.[^.]*$/, "");
  attempt(() => work(stem));
}

export function save(): void {
  withName(async (stem) => {
    const round = currentRound();
    const json = new TextDecoder().decode(await reader.ask(round, { want: "round" }));
    const page = BLANK_PAGE.cloneNode(true) as HTMLElement;
    page.querySelector("#ringroute-round")?.replaceChildren(json);
    download(`<!doctype html>\n${page.outerHTML}\n`, `${stem}-round.html`);
    update({ saved: round });
  });
}

export function downloadTable(): void {
  withName(async (stem) =>
    download(await reader.ask(currentRound(), { want: "edited_table" }), `${stem}-edited.csv`),
  );
}

export function downloadPlan(format: Want): void {
  withName(async (stem) => download(await planAs(format), `${stem}-plan.${format}`));
}

export function printPlan(): void {
  withName(async () => {
    update({ report: await planAs("html") });
    layOut();
    window.print();
  });
}
