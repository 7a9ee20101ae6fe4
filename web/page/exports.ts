// The ways out: the saved round, files, print, and the command.

import { call } from "./calls";
import { BLANK_PAGE, byId, make } from "./dom";
import { told } from "./engine";
import * as history from "./history";
import { alertOf } from "./messages";
import * as paper from "./paper";
import { whileBusy } from "./update";

type Bytes = Uint8Array<ArrayBuffer>;

function download(content: Bytes | string, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Has the engine make something of the round, and hands it to `use`. */
function made(want: string, use: (bytes: Bytes, stem: string) => void): Promise<void> {
  const round = history.current();
  const stem = round.source.name.replace(/\.[^.]*$/, "");
  const work = async (): Promise<void> => use(await call(round, want), stem);
  return whileBusy(work).catch((error) => alertOf(told(error).text));
}

function save(): void {
  const round = history.current();
  made("round", (json, stem) => {
    const page = BLANK_PAGE.cloneNode(true) as HTMLElement;
    page.querySelector("#ringroute-round")?.replaceChildren(new TextDecoder().decode(json));
    download(`<!doctype html>\n${page.outerHTML}\n`, `${stem}-round.html`);
    history.markSaved(round);
  });
}

function downloadTable(): void {
  made("edited_table", (csv, stem) => download(csv, `${stem}-edited.csv`));
}

async function copy(): Promise<void> {
  const [command, label] = [byId("command"), byId("copy")];
  try {
    await navigator.clipboard.writeText(command.textContent ?? "");
    label.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(command);
    label.textContent = "Selected: now copy it";
  }
  setTimeout(() => label.replaceChildren("Copy the command"), 2500);
}

export function listen(): void {
  for (const choice of document.querySelectorAll<HTMLButtonElement>("#downloads button[value]")) {
    const extension = choice.value;
    choice.onclick = () => made(extension, (it, stem) => download(it, `${stem}-plan.${extension}`));
  }
  byId("print").onclick = () => made("html", paper.print);
  byId("save").onclick = save;
  // The browser's own Save would keep the page and lose the round.
  document.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    byId("save").focus();
    save();
  });
  byId("copy").onclick = copy;
  byId("download-table").onclick = downloadTable;
  byId("download-needed").onclick = () => {
    const { source } = history.current();
    const needed = byId("needed-file").textContent;
    if (needed === source.name) download(source.bytes, source.name);
    else if (needed?.endsWith(".html")) save();
    else downloadTable();
  };
}
