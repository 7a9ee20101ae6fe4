// The ways out: the saved round, files and print.

import { download } from "./download";
import { commit } from "./editing";
import { reader, told } from "./engine";
import { layOut } from "./paper";
import { planAs } from "./refresh";
import { currentRound, update, whileBusy } from "./state";
import type { Want } from "./types";

/** The document before anything is drawn in it. A saved round starts from this. */
const BLANK_PAGE = document.documentElement.cloneNode(true);

/** Does `work` with the round's name, once what is being typed is in the round. */
function attempt(work: (stem: string) => Promise<void>): void {
  commit();
  const stem = currentRound().source.name.replace(/\.[^.]*$/, "");
  whileBusy(() => work(stem).catch((error) => update({ alert: told(error).text })));
}

export function save(): void {
  attempt(async (stem) => {
    const round = currentRound();
    const json = new TextDecoder().decode(await reader.ask(round, { want: "round" }));
    const page = BLANK_PAGE.cloneNode(true) as HTMLElement;
    page.querySelector("#ringroute-round")?.replaceChildren(json);
    download(`<!doctype html>\n${page.outerHTML}\n`, `${stem}-round.html`);
    update({ saved: round });
  });
}

export function downloadTable(): void {
  attempt(async (stem) =>
    download(await reader.ask(currentRound(), { want: "edited_table" }), `${stem}-edited.csv`),
  );
}

export function downloadPlan(format: Want): void {
  attempt(async (stem) => download(await planAs(format), `${stem}-plan.${format}`));
}

export function printPlan(): void {
  attempt(async () => {
    update({ report: await planAs("html") });
    layOut();
    window.print();
  });
}
