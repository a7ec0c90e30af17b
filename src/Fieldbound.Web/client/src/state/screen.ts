/** What the screen shows, apart from the site itself. */
import { signal } from "@preact/signals";
import { problemsOf } from "../api";
import type { Catalogue } from "../schema";
import type { Problem } from "../types";

export const VIEWS = ["Plan", "3D", "Top", "Side", "Figures"] as const;
export type ViewName = (typeof VIEWS)[number];
export type TabName = "Antennas" | "Buildings and places" | "Results" | "Fix" | "Methods" | "Distance" | "Files" | "Report";

export const hasWebGl = document.createElement("canvas").getContext("webgl2") !== null;

export const catalogue = signal<Catalogue | null>(null);
export const alerts = signal<Problem[]>([]);
export const tab = signal<TabName>("Antennas");

export const isPanelTall = signal(false);

/** An object, so that choosing a view again frames it again. */
export const view = signal<{ name: ViewName }>({ name: hasWebGl ? "3D" : "Plan" });

export const shown = signal({ "Public zone": true, "Occupational zone": true, "Heat map": true, "Barriers and signs": true });

/** Counts the sites that were opened, so that the views can frame each new one. */
export const openings = signal(0);

/** What the page is waiting for, if the user has to know. */
export const waitingFor = signal<string | null>(null);

export function showPlan(): void {
  isPanelTall.value = false;
  view.value = view.value.name === "Plan" ? view.value : { name: "Plan" };
  requestAnimationFrame(() => document.querySelector(".view")?.scrollIntoView({ block: "nearest" }));
}

export function showTab(name: TabName): void {
  tab.value = name;
  requestAnimationFrame(() => document.querySelector(".panels")?.scrollIntoView({ block: "nearest" }));
}

export async function attempt(work: () => Promise<void>, doing: string | null = null): Promise<void> {
  alerts.value = [];
  waitingFor.value = doing;
  await work().catch((error: unknown) => {
    alerts.value = problemsOf(error);
  });
  waitingFor.value = null;
}
