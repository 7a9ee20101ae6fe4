// The ways in: examples, picking, dropping and pasting.

import sample from "../../examples/sample.txt";
import bakery from "../../examples/stops.csv";
import tugger from "../../examples/tugger.csv";
import { byId } from "./dom";
import type { Values } from "./types";

/** An example comes with its settings. */
export type Open = (file: File, settings?: Values) => void;

const EXAMPLES: Record<string, [File, Values]> = {
  bakery: [new File([bakery], "stops.csv"), { length: "34.5", capacity: "10" }],
  tugger: [
    new File([tugger], "tugger.csv"),
    { length: "420", capacity: "12", one_way: "on", pickup_column: "D" },
  ],
  contest: [new File([sample], "sample.txt"), {}],
};

export function listen(open: Open): void {
  const paste = (text: string): void => open(new File([text], "pasted.txt"));
  for (const [id, example] of Object.entries(EXAMPLES)) byId(id).onclick = () => open(...example);

  const picker = byId<HTMLInputElement>("picker");
  byId("pick").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) open(file);
    picker.value = "";
  };

  const [dialog, cells] = [byId<HTMLDialogElement>("dialog"), byId<HTMLTextAreaElement>("cells")];
  byId("paste").onclick = () => dialog.showModal();
  byId("close").onclick = () => dialog.close();
  byId("use").onclick = () => {
    dialog.close();
    paste(cells.value);
  };
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    const file = event.clipboardData?.files[0];
    if (document.activeElement?.matches("input[inputmode], input[type=text], textarea")) return;
    if (text?.trim()) paste(text);
    else if (file) open(file);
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
    open(file);
  };
}
