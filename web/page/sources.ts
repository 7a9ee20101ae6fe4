// The ways in: a saved round, examples, an empty table, and picking, dropping and pasting.

import sample from "../../examples/sample.txt";
import bakery from "../../examples/stops.csv";
import tugger from "../../examples/tugger.csv";
import { call } from "./calls";
import { byId } from "./dom";
import { parse, told } from "./engine";
import * as history from "./history";
import { alertOf } from "./messages";
import { following, fresh, type Round, type Source } from "./round";
import type { Edit, Settings } from "./types";

const EXAMPLES: Record<string, [name: string, text: string, settings: Settings]> = {
  bakery: ["stops.csv", bakery, { length: "34.5", capacity: "10" }],
  tugger: [
    "tugger.csv",
    tugger,
    { length: "420", capacity: "12", one_way: true, pickup_column: "D" },
  ],
  contest: ["sample.txt", sample, {}],
};
const EMPTY_TABLE = "Name,Position,Quantity\n";
const UNSAVED = "The table has edits that are not saved. Leave them? Undo brings them back.";

function ofText(name: string, text: string, origin: Source["origin"]): Source {
  return { name, bytes: new TextEncoder().encode(text), origin };
}

function open(round: Round): void {
  const losesEdits = history.hasUnsavedEdits() && round.edits !== history.current().edits;
  if (!losesEdits || confirm(UNSAVED)) history.change(round);
}

/** The round that is saved in `source`, if it has one. */
async function savedIn(source: Source): Promise<Round | undefined> {
  // A page starts with a tag, or with a byte-order mark.
  if (![0x3c, 0xef].includes(source.bytes[0] ?? 0)) return undefined;
  const reply = await call(fresh(source), "opened");
  if (!reply.length) return undefined;
  const end = reply.indexOf("\n".charCodeAt(0));
  const { name, settings, edits } = parse<{ name: string; settings: Settings; edits: Edit[] }>(
    reply.subarray(0, end),
  );
  const kind = settings.length || settings.line || edits.length ? "table" : "automatic";
  // The user may not have the file itself.
  const file: Source = { name, bytes: reply.slice(end + 1), origin: "cells" };
  return { ...fresh(file, settings), kind, edits };
}

async function openSource(read: () => Promise<Source>): Promise<void> {
  document.body.ariaBusy = "true";
  const before = history.current();
  try {
    const source = await read();
    const saved = await savedIn(source);
    open(saved ?? following(source, history.upToNow()));
    if (saved === history.current()) history.markSaved(saved);
  } catch (error) {
    alertOf(told(error).text);
  }
  if (history.current() === before) document.body.ariaBusy = "false";
}

function openFile(file: File): void {
  openSource(async () => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return { name: file.name, bytes, origin: "file" };
  });
}

function openCells(text: string): void {
  open(following(ofText("pasted.txt", text, "cells"), history.upToNow()));
}

/** Opens the round that this page was saved with, or else an example. */
export function openFirst(): void {
  const element = byId("ringroute-round");
  if (!element.textContent?.trim()) byId("bakery").click();
  else openSource(async () => ofText("", element.outerHTML, "file"));
}

export function listen(): void {
  for (const [id, [name, text, settings]] of Object.entries(EXAMPLES)) {
    byId(id).onclick = () => open(fresh(ofText(name, text, "example"), settings));
  }
  byId("new").onclick = () => {
    open(following(ofText("new-table.csv", EMPTY_TABLE, "cells"), history.upToNow()));
  };

  const picker = byId<HTMLInputElement>("picker");
  byId("pick").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) openFile(file);
    picker.value = "";
  };
  listenForPasting();
  listenForDropping();
}

function listenForPasting(): void {
  const [dialog, cells] = [byId<HTMLDialogElement>("dialog"), byId<HTMLTextAreaElement>("cells")];
  byId("paste").onclick = () => dialog.showModal();
  byId("close").onclick = () => dialog.close();
  byId("use").onclick = () => {
    dialog.close();
    if (cells.value.trim()) openCells(cells.value);
  };
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const file = event.clipboardData?.files[0];
    if (document.activeElement?.matches("input[type=text], textarea")) return;
    if (text.trim().includes("\n")) openCells(text);
    else if (file) openFile(file);
    else alertOf("One line is no table. Choose a cell to paste it into, or copy several rows.");
  });
}

function listenForDropping(): void {
  const hover = (over: boolean): boolean => document.body.classList.toggle("dropping", over);
  document.ondragleave = () => hover(false);
  document.ondragover = (event) => {
    if (hover(!!event.dataTransfer?.types.includes("Files"))) event.preventDefault();
  };
  document.ondrop = (event) => {
    const file = event.dataTransfer?.files[0];
    hover(false);
    if (!file) return;
    event.preventDefault();
    openFile(file);
  };
}
