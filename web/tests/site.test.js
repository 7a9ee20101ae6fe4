// The site that a release publishes, served under a path, as GitHub Pages serves a project's.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import axe from "axe-core";
import { browser, folder, here, shows } from "./scenario.js";

execFileSync(here("tools/site"), [folder]);
const files = new Map(readdirSync(folder).map((name) => [`/project/${name}`, `${folder}/${name}`]));
const server = createServer((request, response) => {
  const file = files.get(request.url.replace(/\/$/, "/index.html"));
  response.writeHead(file ? 200 : 404, { "content-type": "text/html" });
  response.end(file && readFileSync(file));
});
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close().closeAllConnections());
const SITE = `http://127.0.0.1:${server.address().port}/project/`;

test("the index leads to both pages, which work and ask for nothing else", async () => {
  const page = await browser.newPage();
  const [requests, errors] = [[], []];
  page.on("request", (request) => /^http/.test(request.url()) && requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));

  await page.goto(SITE);
  await page.getByRole("link", { name: "Open the lesson" }).click();
  await page.fill("[name=input]", "3 2 8\n1 2 5");
  await page.locator("#total", { hasText: /^10 seconds/ }).waitFor();

  await page.goto(SITE);
  await page.getByRole("link", { name: "Open the planner" }).click();
  await shows(page, "#headline", /^Total 119.7 km/);

  assert.deepEqual(requests, [SITE, `${SITE}learn.html`, SITE, `${SITE}ringroute.html`]);
  assert.deepEqual(errors, []);
  await page.close();
});

for (const colorScheme of ["light", "dark"]) {
  test(`the index fits a phone and passes axe's checks, in ${colorScheme} colours`, async () => {
    const viewport = { width: 320, height: 700 };
    const page = await browser.newPage({ viewport, colorScheme, bypassCSP: true });
    await page.goto(SITE);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map((it) => `${it.id}: ${it.nodes[0].html}`),
      [],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
    await page.close();
  });
}
