// The ways out: files, print, and the command.

import { byId, make } from "./dom";

/** Makes the plan as a file with this extension, and hands it on with its name. */
export type Export = (extension: string, use: (file: File) => Promise<void> | void) => void;

function download(file: File): void {
  const href = URL.createObjectURL(file);
  make("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Prints the report, which has every trip and is laid out for paper. */
async function print(file: File): Promise<void> {
  const frame = make("iframe", { id: "report", title: "The report", srcdoc: await file.text() });
  frame.sandbox.add("allow-same-origin", "allow-modals");
  frame.tabIndex = -1;
  frame.onload = () => frame.contentWindow?.print();
  document.getElementById("report")?.remove();
  document.body.append(frame);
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

export function listen(makeFile: Export): void {
  for (const choice of document.querySelectorAll<HTMLButtonElement>("#downloads button[value]")) {
    choice.onclick = () => makeFile(choice.value, download);
  }
  byId("print").onclick = () => makeFile("html", print);
  byId("copy").onclick = copy;
}
