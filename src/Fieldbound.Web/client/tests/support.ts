import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export const root = resolve(import.meta.dirname, "../../../..");
const command = resolve(root, "artifacts/bin/Fieldbound.Cli/release/fieldbound.dll");

const PHONE = { width: 390, height: 844 };

export const fieldbound = (...args: string[]) => spawnSync("dotnet", [command, ...args], { encoding: "utf8" });

export const assessed = (...args: string[]) => JSON.parse(fieldbound("assess", ...args, "--format", "json").stdout);
export const busyRoof = `${root}/tests/Fieldbound.Tests/Data/busy-roof`;

/** Gives the folder. */
export function unzip(path: string): string {
  execFileSync("unzip", ["-oq", path, "-d", `${path}.d`]);
  return `${path}.d`;
}

export class Served {
  address = "";
  private process?: ChildProcess;

  /** Starts the real command, and opens its page unless it is open already. */
  async start(page: Page, ...args: string[]): Promise<void> {
    const started = spawn("dotnet", [command, "serve", ...args, "--port", this.address ? new URL(this.address).port : "0"], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    this.process = started;
    const isFirst = this.address === "";
    const [said] = await Promise.race([once(started.stdout, "data"), once(started, "exit")]);
    this.address = /http:\S+/.exec(String(said))?.[0] ?? "";
    expect(this.address, "The server starts").not.toBe("");
    if (isFirst) {
      await page.goto(this.address);
    }
  }

  async stop(): Promise<void> {
    if (this.process?.kill()) {
      await once(this.process, "exit");
    }
  }
}

/** Each test fails on a console error, or on a request to anywhere but its own server. A refusal that it provokes is named in `refusals`. */
export const test = base.extend<{ served: Served; refusals: RegExp | null }>({
  refusals: [null, { option: true }],
  served: async ({ page, refusals }, use) => {
    const [served, faults] = [new Served(), [] as string[]];
    page.on("console", (message) => message.type() === "error" && !refusals?.test(message.text()) && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^(http:\/\/127\.0\.0\.1:|data:|blob:)/.test(request.url()) || faults.push(request.url()));
    await use(served);
    await page.close();
    await served.stop();
    expect(faults).toEqual([]);
  },
});

export async function dropFile(page: Page, ...paths: string[]): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const { name, content } of files) {
        transfer.items.add(new File([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], name));
      }
      return transfer;
    },
    paths.map((path) => ({ name: basename(path), content: readFileSync(path, "base64") })),
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByLabel("Progress")).toHaveCount(0);
}

export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

/** Waits for a verdict that is not stale, and returns its region. */
export async function verdictIs(page: Page, word: string) {
  const verdict = page.locator('[aria-label="Verdict"][aria-busy="false"]');
  await expect(verdict.getByRole("heading")).toContainText(word);
  return verdict;
}

export const sceneIsDrawn = (page: Page) => expect(page.locator(".stage:not(.stale)")).toBeVisible();

export async function downloaded(page: Page, button: string, to: string): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button, exact: true }).click()]);
  await file.saveAs(to);
  return readFileSync(to);
}

export async function isAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)).toEqual([]);
}

/** Checks a screen with axe, on the desktop and on a phone, and keeps a picture of each. */
export async function look(page: Page, screen: string): Promise<void> {
  const desktop = page.viewportSize() ?? PHONE;
  await expect(page.locator(".busy")).toHaveCount(0);
  for (const size of [PHONE, desktop]) {
    await page.setViewportSize(size);
    await isAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    await page.screenshot({ path: test.info().outputPath(`${screen}-${size.width}.png`), fullPage: true });
  }
}
