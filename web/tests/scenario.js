// What the tests of the page share. RINGROUTE names the command that its files are compared with.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launch, open, settled } from "./browser.js";

export const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const TABLE = "Stop,Km,Crates,Spare\nMill,3,4,1\nYard,9,2,30\nTotal,,6,\n";
export const RING = { length: "20", capacity: "4" };
export const folder = mkdtempSync(`${tmpdir()}/ringroute-`);
export const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function scenario(name, steps, options) {
  test(name, async () => {
    const page = await open(browser, options);
    await steps(page);
    assert.deepEqual(page.strays, []);
    await page.context().close();
  });
}

export async function shows(page, selector, pattern) {
  await settled(page);
  assert.match(await page.innerText(selector), pattern);
}

/** The output of a shell's `line`, which is run where the downloads are. */
export function run(line) {
  const command = process.env.RINGROUTE ?? here("target/debug/ringroute");
  return execSync(`ringroute() { '${command}' "$@"; }; ${line}`, { cwd: folder }).toString();
}

/** The path of the file that a click on `selector` downloads. */
export async function downloaded(page, selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  const path = `${folder}/${download.suggestedFilename()}`;
  await download.saveAs(path);
  return path;
}

/** Drops `text` on the page as a file, or pastes it. */
export async function send(page, kind, text) {
  await page.evaluate(
    ([kind, text]) => {
      const data = new DataTransfer();
      if (kind === "drop") data.items.add(new File([text], "dropped"));
      else data.setData("text/plain", text);
      const options = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
      const event = new (kind === "drop" ? DragEvent : ClipboardEvent)(kind, options);
      document.activeElement.dispatchEvent(event);
    },
    [kind, text],
  );
  await settled(page);
}
