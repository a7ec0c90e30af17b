/** A state of the site that the user has pinned, to see what the edits since have changed. */
import { computed, signal } from "@preact/signals";
import type { AssessReply, ExposureGroup } from "../schema";
import type { Draft } from "../types";
import { assessed, isSceneStale, isStale, result, scene, type Zones, zones } from "./results";

export type Pinned = { of: Draft; result: AssessReply; zones: Zones };

export const pinned = signal<Pinned | null>(null);

/** Only what has been proved and drawn can be pinned. */
export const canPin = computed(() => !isStale.value && !isSceneStale.value && scene.value !== null);

export function pin(): void {
  pinned.value = canPin.value && result.value ? { of: assessed.value, result: result.value.value, zones: zones.value } : pinned.value;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** A named place lies on a roof or on the ground, and would count that area twice. */
export const closedArea = ({ surfaces }: AssessReply, group: ExposureGroup) =>
  sum(surfaces.filter((surface) => surface.kind !== "place").map((surface) => surface[group].closed_m2));

export const longestZone = ({ antennas }: AssessReply, group: ExposureGroup) =>
  Math.max(...antennas.map((antenna) => antenna.zones[group].front_m));
