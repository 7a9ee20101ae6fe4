// Opens the built page from disk, in the system's Chromium or the one that CHROMIUM names.

import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

export const PAGE = new URL("../../target/ringroute.html", import.meta.url).href;

export function launch(...flags) {
  const find = "command -v chromium || command -v chromium-browser || command -v google-chrome";
  const quiet = ["background-networking", "quic", "component-update", "sync"];
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? execSync(find).toString().trim(),
    args: [...quiet.map((what) => `--disable-${what}`), "--no-first-run", ...flags],
  });
}

export const settled = (page) => page.waitForSelector("body[aria-busy=false]");

/** The page, once it shows its example. `page.strays` lists its requests and uncaught errors. */
export async function open(browser, options = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
  page.strays = [];
  page.on("request", (request) => {
    if (!/^(blob|data):/.test(request.url()) && !request.isNavigationRequest())
      page.strays.push(request.url());
  });
  page.on("pageerror", (error) => page.strays.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.strays.push(message.text()));
  await page.goto(PAGE);
  await settled(page);
  return page;
}

/** Sets controls by their names, and waits for the result. */
export async function set(page, values) {
  for (const [name, value] of Object.entries(values)) {
    const control = page.locator(
      name === "road" ? `[name=road][value=${value}]` : `[name=${name}]`,
    );
    await control.evaluate((it) => it.closest("details")?.setAttribute("open", ""));
    if (name === "road" || typeof value === "boolean") await control.setChecked(!!value);
    else if (await control.evaluate((it) => it.matches("select")))
      await control.selectOption(value);
    else await control.fill(value);
    await settled(page);
  }
}

export async function pick(page, name, content, values = {}) {
  await page.setInputFiles("#picker", {
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
  await settled(page);
  await set(page, values);
}

export const cell = (page, name) => page.locator(`#rows [aria-label=${name}]`);

/** Types into cells by their names, such as B3. */
export async function typeIn(page, cells) {
  for (const [name, text] of Object.entries(cells)) {
    await cell(page, name).fill(text);
    await page.keyboard.press("Enter");
    await settled(page);
  }
}

/** A table of `count` stops, spread unevenly over 100 km. */
export function stops(count) {
  const row = (_, at) =>
    `Shop ${at + 1},${((at * 61803 + 8117) % 99991) / 1000},${1 + ((at * 7) % 8)}`;
  return ["Stop,Km,Crates", ...Array.from({ length: count }, row)].join("\n");
}
