// Drives WebKit and Firefox through their own WebDriver servers, which listen on this machine only.

import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

function miniBrowser() {
  const paths = readdirSync("/usr/lib").map((it) => `/usr/lib/${it}/webkit2gtk-4.1/MiniBrowser`);
  return paths.find(existsSync);
}

const BROWSERS = {
  WebKit: (port) => ({
    command: ["xvfb-run", "--auto-servernum", "WebKitWebDriver", `--port=${port}`],
    wanted: { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] } },
  }),
  Firefox: (port) => ({
    command: ["geckodriver", "--port", `${port}`, "--websocket-port", "0"],
    wanted: {
      "moz:firefoxOptions": {
        args: ["-headless"],
        // With every name taken for this machine, its background services reach nothing.
        prefs: {
          "network.dns.forceResolve": "127.0.0.1",
          "network.captive-portal-service.enabled": false,
          "network.connectivity-service.enabled": false,
        },
      },
    },
  }),
};
export const NAMES = Object.keys(BROWSERS);

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Tries `attempt` until it stops throwing, for up to a minute. */
export async function eventually(attempt) {
  for (const end = Date.now() + 60_000; ; await sleep(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Starts the browser called `name`, gives it to `use`, and ends it. */
export async function withBrowser(name, use) {
  const port = await freePort();
  const { command, wanted } = BROWSERS[name](port);
  const driver = spawn(command[0], command.slice(1), { detached: true, stdio: "ignore" });
  await new Promise((resolve, reject) => driver.on("spawn", resolve).on("error", reject));
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const options = {
      method,
      headers: { "content-type": "application/json" },
      body: body && JSON.stringify(body),
    };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, options)).json();
    if (value?.error) throw new Error(`${name}: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await eventually(() => send("/status"));
    const { sessionId } = await send("/session", {
      capabilities: { alwaysMatch: { ...wanted, unhandledPromptBehavior: "accept" } },
    });
    const session = `/session/${sessionId}`;
    const element = async (selector) => {
      const found = await send(`${session}/element`, { using: "css selector", value: selector });
      return `${session}/element/${found[ELEMENT]}`;
    };
    await use({
      go: (url) => send(`${session}/url`, { url }),
      text: async (selector) => send(`${await element(selector)}/text`),
      type: async (selector, text) => send(`${await element(selector)}/value`, { text }),
      click: async (selector) => send(`${await element(selector)}/click`, {}),
      run: (script) => send(`${session}/execute/sync`, { script, args: [] }),
      // WebKit's driver cannot print.
      print:
        name === "Firefox" &&
        (async () => Buffer.from(await send(`${session}/print`, {}), "base64")),
      screenshot: async () => Buffer.from(await send(`${session}/screenshot`), "base64"),
    });
    await send(session, undefined, "DELETE");
  } finally {
    process.kill(-driver.pid);
  }
}
