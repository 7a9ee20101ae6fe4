// The ways in: a saved round, examples, an empty table, and picking, dropping and pasting.

import gravel from "../../examples/gravel.csv";
import marathon from "../../examples/marathon.csv";
import sample from "../../examples/sample.txt";
import bakery from "../../examples/stops.csv";
import tugger from "../../examples/tugger.csv";
import { attempt } from "./attempt";
import { parse, reader } from "./engine";
import { fresh, hasMarks, inheriting, type Round, type Source } from "./round";
import { isOfASheet, only } from "./settings";
import { changeRound, currentRound, state, update } from "./state";
import type { Carried, Opened, Settings } from "./types";

export const EXAMPLES = [
  {
    id: "bakery",
    label: "bakery van",
    name: "stops.csv",
    text: bakery,
    settings: { length: "34.5", capacity: "10" },
  },
  {
    id: "tugger",
    label: "tugger train",
    name: "tugger.csv",
    text: tugger,
    settings: { length: "420", capacity: "12", one_way: true, pickup_column: "D" },
  },
  {
    id: "gravel",
    label: "gravel lorries",
    name: "gravel.csv",
    text: gravel,
    settings: {
      line: true,
      capacity: "20",
      depot: "4+200",
      spur: "1500",
      speed: "40km/h",
      load_time: "8min",
      stop_time: "4min",
      start: "07:00",
      shift: "4h",
    },
  },
  {
    id: "marathon",
    label: "marathon water",
    name: "marathon.csv",
    text: marathon,
    settings: {
      length: "42.2",
      capacity: "30",
      speed: "36km/h",
      load_time: "10min",
      stop_time: "4min",
      due_column: "D",
      start: "latest",
      vehicles: "2",
    },
  },
  { id: "contest", label: "contest sample", name: "sample.txt", text: sample, settings: {} },
] as { id: string; label: string; name: string; text: string; settings: Settings }[];

const NEW_TABLE = "new-table.csv";
const UNSAVED = "The table has edits that are not saved. Leave them? Undo brings them back.";

function ofText(name: string, text: string, origin: Source["origin"]): Source {
  return { name, bytes: new TextEncoder().encode(text), origin };
}

function ownRounds(): Round[] {
  return [...state.history.past, currentRound()].filter(
    (round) => round.source.origin !== "example",
  );
}

/** Opens `round`, unless the user would rather keep the edits. One that `isKept` elsewhere needs no saving. */
function open(round: Round, isKept = false): void {
  const { edits } = currentRound();
  const losesEdits =
    edits.length > 0 &&
    !isBlankTable(currentRound()) &&
    edits !== state.saved.edits &&
    edits !== round.edits;
  if (losesEdits && !confirm(UNSAVED)) return;
  changeRound(round);
  if (isKept) update({ saved: round });
}

/** The round that is saved in `source`, if it has one. */
async function savedIn(source: Source): Promise<Round | undefined> {
  // A page starts with a tag, white space or a byte-order mark. Any other file need not be sent.
  const first = source.bytes[0] ?? 0;
  if (first > 0x20 && first < 0xef && first !== 0x3c) return undefined;
  const reply = await reader.ask(fresh(source), { want: "opened" });
  if (!reply.length) return undefined;
  const end = reply.indexOf("\n".charCodeAt(0));
  const { name, settings, other_sheets, edits } = parse<Opened>(reply.subarray(0, end));
  const kind = settings.length || settings.line || edits.length ? "table" : "automatic";
  // The user may not have the file itself.
  const file: Source = { name, bytes: reply.slice(end + 1), origin: "cells" };
  return { ...fresh(file, settings), kind, edits, otherSheets: other_sheets };
}

/**
 * A file that was open before keeps its settings. If it has changed, each mark goes to the same stop
 * or column, and the edits are dropped. Another file gets the ring and the carrier.
 */
async function roundFor(source: Source): Promise<Round> {
  const earlier = ownRounds().findLast((round) => round.source.name === source.name);
  if (!earlier) return inheriting(source, ownRounds().at(-1));
  const { bytes } = earlier.source;
  if (bytes.length === source.bytes.length && bytes.every((byte, at) => byte === source.bytes[at]))
    return earlier;
  const round = { ...fresh(source, earlier.settings), kind: earlier.kind };
  const { settings, other_sheets, edits, dropped }: Carried = hasMarks(earlier)
    ? await reader.askFor(round, {
        want: "carried_marks",
        marks: await reader.askFor(earlier, { want: "marks" }),
      })
    : { settings: earlier.settings, other_sheets: {}, edits: [], dropped: [] };
  const lost = edits.length ? "Any other edits" : "Your edits";
  if (earlier.edits.length)
    dropped.push(`${lost} were to the earlier file, and are not applied to this one.`);
  return { ...round, settings, otherSheets: other_sheets, edits, dropped };
}

function openSource(read: () => Promise<Source>): Promise<void> {
  return attempt(async () => {
    const source = await read();
    const saved = await savedIn(source);
    open(saved ?? (await roundFor(source)), !!saved);
  });
}

export function openFile(file: File): void {
  openSource(async () => ({
    name: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
    origin: "file",
  }));
}

/** Opens pasted `text`. If it `replaces` a blank table, it takes over that table's settings, but not its marks. */
export function openCells(text: string, replaces = false): void {
  const source = ofText("pasted.txt", text, "cells");
  const { settings, inherited } = currentRound();
  const shared = only(settings, (name) => !isOfASheet(name));
  open(replaces ? { ...fresh(source, shared), inherited } : inheriting(source, ownRounds().at(-1)));
}

export function openNewTable(): void {
  open(inheriting(ofText(NEW_TABLE, "Name,Position,Quantity\n", "cells"), ownRounds().at(-1)));
}

export function isBlankTable({ source, edits }: Round): boolean {
  return (
    source.name === NEW_TABLE && source.origin === "cells" && edits.every((edit) => !edit.text)
  );
}

export function openExample({ name, text, settings }: (typeof EXAMPLES)[number]): void {
  open(fresh(ofText(name, text, "example"), settings), true);
}

/** Opens the round that this page was saved with, or else an example. */
export async function openFirst(): Promise<void> {
  const element = document.getElementById("ringroute-round");
  if (element?.textContent?.trim())
    await openSource(async () => ofText("", element.outerHTML, "file"));
  if (!currentRound().source.name && EXAMPLES[0]) openExample(EXAMPLES[0]);
}

export function listenForFiles(): void {
  document.addEventListener("paste", (event) => {
    if (event.defaultPrevented || document.activeElement?.matches("input[type=text], textarea"))
      return;
    const [text, file] = [
      event.clipboardData?.getData("text/plain") ?? "",
      event.clipboardData?.files[0],
    ];
    const isATask = /^\d+( +\d+){3,}$/.test(text.trim());
    if (text.trim().includes("\n") || isATask) openCells(text);
    else if (file) openFile(file);
    else
      update({
        alert: "One line is no table. Choose a cell to paste it into, or copy several rows.",
      });
  });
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
