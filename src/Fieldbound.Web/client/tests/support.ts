import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export const root = resolve(import.meta.dirname, "../../../..");
const command = resolve(root, "artifacts/bin/Fieldbound.Cli/release/fieldbound.dll");

export const fieldbound = (...args: string[]) => spawnSync("dotnet", [command, ...args], { encoding: "utf8" });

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
    this.address = /http:\S+/.exec(String((await once(started.stdout, "data"))[0]))?.[0] ?? "";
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

export async function dropFile(page: Page, path: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [basename(path), [...readFileSync(path)]] as const,
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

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
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(grave.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)).toEqual([]);
}
