// Writes pages with the real command, and opens them in a browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const COMMAND = process.env.GRAPHALIGN ?? fileURLToPath(new URL("../../../../graphalign", import.meta.url));

export class Desk {
  folder = mkdtempSync(join(tmpdir(), "graphalign-page-"));

  async start() {
    const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
    this.browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  }

  async stop() {
    await this.browser?.close();
    rmSync(this.folder, { recursive: true });
  }

  /** Writes rows as TSV, with every cell in quotes. */
  write(name, rows) {
    const cell = (text) => `"${String(text).replaceAll('"', '""')}"`;
    writeFileSync(join(this.folder, name), rows.map((row) => `${row.map(cell).join("\t")}\n`).join(""));
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  run(words) {
    const env = { ...process.env, GRAPHALIGN_JAVA_OPTS: "-XX:TieredStopAtLevel=1" };
    execFileSync(COMMAND, words.split(" "), { cwd: this.folder, env, stdio: "pipe" });
  }

  /** Runs steps on a page, and fails if that throws an error, opens a dialog or loads anything. */
  async visit(name, steps, width = 1200) {
    const page = await this.browser.newPage({ viewport: { width, height: 900 }, offline: true });
    const address = pathToFileURL(join(this.folder, name)).href;
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.url() === address || faults.push(request.url()));
    page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    try {
      await page.goto(address);
      await steps(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  }

  /** Keeps the download that an action starts. */
  async download(page, action) {
    const [download] = await Promise.all([page.waitForEvent("download"), action()]);
    await download.saveAs(join(this.folder, download.suggestedFilename()));
  }
}
