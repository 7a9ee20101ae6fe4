// The page from disk in the other browsers, and a round that one of them saves and the rest open.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PAGE, pick, typeIn } from "./browser.js";
import { downloaded, folder, here, run, scenario } from "./scenario.js";
import { eventually, NAMES, withBrowser } from "./webdriver.js";

const [TAB, ENTER] = ["\uE004", "\uE007"];
const shows = (browser, selector, pattern) =>
  eventually(async () => assert.match(await browser.text(selector), pattern));

for (const name of NAMES) {
  test(`${name} opens the page from disk, reads a workbook and saves, reopens and prints an edit`, () =>
    withBrowser(name, async (browser) => {
      await browser.go(PAGE);
      await shows(browser, "#headline", /^Total 119.7 km/);
      await browser.type("#picker", here("web/tests/stops.xlsx"));
      await shows(browser, "#error", /^Enter the length/);
      await browser.type("[name=length]", "34.5");
      await browser.type("[name=capacity]", "10");
      await shows(browser, "#headline", /^Total 119.7 km/);
      await browser.type("[aria-label=A11]", `Inn${TAB}1${TAB}22${ENTER}`);
      await shows(browser, "#summary", /with 82 crates/i);

      // The drivers cannot say where a download goes, so the file is taken as the page hands it over.
      await browser.run(`URL.createObjectURL = (blob) => { blob.text().then((text) => { window.saved = text; }); return "#"; };
        HTMLAnchorElement.prototype.click = () => {};`);
      await browser.click("#save");
      await eventually(async () =>
        writeFileSync(`${folder}/${name}.html`, await browser.run("return window.saved")),
      );
      await browser.go(pathToFileURL(`${folder}/${name}.html`).href);
      await shows(browser, "#summary", /with 82 crates/i);
      await eventually(async () =>
        assert.equal(await browser.run("return document.body.ariaBusy"), "false"),
      );
      const printed =
        'onbeforeprint(); return document.getElementById("paper").shadowRoot.textContent';
      assert.match(await browser.run(printed), /Really handled.*Inn\s*\d/s);
      if (browser.print)
        assert.match(
          execFileSync("pdftotext", ["-", "-"], { input: await browser.print() }).toString(),
          /Market Square/,
        );
    }));
}

scenario("a saved round gives the same plan in every browser and in the command", async (page) => {
  const name = "</script><!-- Café";
  const table = "Stop,Km,Crates\nMill,3,4\nYard,far,2\nPier,15,3\n";
  await pick(page, "a.csv", table, { length: "20", capacity: "4", one_way: true });
  await typeIn(page, { B3: "9", A4: name });
  const saved = await downloaded(page, "#save");
  assert.match(saved, /a-round\.html$/);
  assert.equal(run(`ringroute -q '${saved}'`), "60\n");
  assert.equal(run(`cat '${saved}' | ringroute -q --capacity 9`), "20\n");
  const plan = await downloaded(page, "#downloads [value=json]");
  assert.equal(run(`ringroute plan -q '${saved}' --format json`), run(`cat '${plan}'`));
  for (const other of NAMES) {
    await withBrowser(other, async (browser) => {
      await browser.go(pathToFileURL(saved).href);
      await shows(browser, "#headline", /^Total 60 km/);
      await shows(browser, "#trips", new RegExp(name));
    });
  }
});
