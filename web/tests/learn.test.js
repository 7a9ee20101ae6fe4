// The lesson, as a student uses it, and its check with the real compilers.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { browser, downloaded, folder, here } from "./scenario.js";
import { eventually, NAMES, withBrowser } from "./webdriver.js";

const LESSON = new URL("../../target/learn.html", import.meta.url).href;
const shows = (page, selector, pattern) =>
  eventually(async () => assert.match(await page.innerText(selector), pattern));

function lesson(name, steps, options) {
  test(name, async () => {
    const page = await (await browser.newContext(options)).newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(LESSON);
    await steps(page);
    assert.deepEqual(faults, []);
    await page.context().close();
  });
}

lesson("teams move by pointer, key and text, and the total follows", async (page) => {
  await page.fill("[name=input]", "3 2 8\n1 2 5");
  await shows(page, "#total", /^10 seconds, in 2 trips/);
  const ring = page.locator("#play .ring");
  await ring.scrollIntoViewIfNeeded();
  const { x, y, width } = await ring.boundingBox();
  await page.locator("#play .team").nth(2).hover();
  await page.mouse.down();
  await page.mouse.move(x + 0.15 * width, y + width / 2, { steps: 5 });
  await page.waitForTimeout(100);
  await page.mouse.up();
  assert.equal(await page.inputValue("[name=input]"), "3 2 8\n1 2 6");
  await page.locator("#play .team").nth(2).press("ArrowRight");
  await shows(page, "#total", /^6 seconds/);
  await page.locator("#play .team").first().press("Delete");
  await page.mouse.click(x + width / 2, y + 0.85 * width, { delay: 90 });
  await page.fill("[name=length]", "");
  await page.locator("[name=length]").pressSequentially("20", { delay: 50 });
  assert.equal(await page.inputValue("[name=input]"), "3 2 20\n2 4 7");
  await page.fill("[name=input]", "2 2 8\n1 9");
  await shows(page, "#play .error", /9/);
});

lesson("a student's own trips and answer are held against the best", async (page) => {
  await page.fill("[name=input]", "3 2 8\n1 2 5");
  await page.click("#try");
  for (const team of [0, 2, 1]) await page.locator("#play .team").nth(team).click({ delay: 90 });
  await shows(page, "#attempt", /12 seconds\. The best is 2 seconds quicker/);
  await page.fill("[name=guess]", "10");
  await shows(page, "#guessed", /the best there is/);
});

lesson("nothing is given away unasked, and the figures agree with the engine", async (page) => {
  await shows(page, "#hints", /Show hint 1 of 3/);
  assert.doesNotMatch(await page.textContent("main"), /farthest|up\[i\]|64 bits/i);
  await page.click("#why summary");
  let seed = 1;
  const below = (most) => {
    seed = (seed * 48271) % 2147483647;
    return seed % most;
  };
  for (let round = 0; round < 40; round++) {
    const [count, length] = [1 + below(9), 1 + below(30)];
    const teams = Array.from({ length: count }, () => below(length));
    await page.fill(
      "[name=input]",
      `${count} ${1 + below(count + 1)} ${length} ${teams.join(" ")}`,
    );
    const total = Number.parseInt(await page.innerText("#total"), 10);
    await shows(page, "#by-columns b", new RegExp(`^${total}$`));
    await shows(page, "#why", new RegExp(`The split at i = \\d+: ${total}\\b`));
  }
});

lesson(
  "on a phone, all of it fits and has no fault of access",
  async (page) => {
    await page.waitForSelector("summary");
    for (const summary of await page.locator("summary").all()) await summary.click();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map((it) => `${it.id}: ${it.nodes[0].html}`),
      [],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
  { viewport: { width: 360, height: 700 }, bypassCSP: true },
);

/** For each extension: the language, the command, and what a student would paste of an example. */
const inCpp = (text) => text.replace('#include "boxes.h"', "");
const CPP = [
  "cpp",
  `g++ -O1 -I '${here("examples/solutions")}' check.cpp && timeout 10 ./a.out`,
  inCpp,
];
const WAYS = {
  c: CPP,
  cpp: CPP,
  py: ["python", "python3 check.py", (text) => text],
  java: ["java", "javac Main.java && java Main", (text) => text.replace("public class", "class")],
  pas: [
    "pascal",
    "fpc check.pas && ./check",
    (text) => text.split("uses math;")[1].replace(/end\.\s*$/, ""),
  ],
};
const VERDICTS = {
  "wrong answer": /wrong[\s\S]*Likely mistake[\s\S]*smallest failing case/,
  crash: /The output ends after case|There is no answer/,
};

lesson("the check runs in each language, and tells every example's fault", async (page) => {
  for (const name of readdirSync(here("examples/solutions"))) {
    const [language, command, pasted] = WAYS[name.split(".").pop()] ?? [];
    if (!language) continue;
    const example = readFileSync(here(`examples/solutions/${name}`), "utf8");
    await page.selectOption("[name=language]", language);
    const file = await downloaded(page, "#download");
    const place = /(?<=starts here ----\n)[\s\S]*(?=^.*ends here)/m;
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace(place, () => pasted(example)),
    );
    const { stdout, stderr } = spawnSync(command, { cwd: folder, shell: true });
    await page.fill("[name=output]", `$ run\n${stdout}${stderr}`);
    const fault = name === "endless.cpp" ? "crash" : example.match(/else (.*)\./)?.[1];
    await shows(page, "#verdict", VERDICTS[fault] ?? /Every answer is right/);
  }
});

for (const name of NAMES) {
  test(`${name} runs the lesson from disk`, () =>
    withBrowser(name, async (driven) => {
      const reads = (selector, pattern) =>
        eventually(async () => assert.match(await driven.text(selector), pattern));
      await driven.go(LESSON);
      await reads("#total", /^\d+ seconds/);
      await driven.click("#next");
      await reads("#step", /^1 second, sector 1/);
      await driven.click("#why summary");
      await reads("#by-columns", /The answer is the smaller/);
      await driven.type("[name=output]", "nothing");
      await reads("#verdict", /There is no answer/);
    }));
}
