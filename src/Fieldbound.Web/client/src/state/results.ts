/** Keeps the results in step with the draft. Each remembers its draft, so a stale one can be told, and a bad edit loses none. */
import { computed, effect, signal } from "@preact/signals";
import { call, isUnanswered, problemsOf } from "../api";
import type { AssessReply, DrawnAntenna, ExposureGroup, Mesh, SceneReply } from "../schema";
import type { Draft, Problem } from "../types";
import { draft, withoutFiles } from "./draft";
import { underlayOf } from "./underlay";

/** The proof waits this many milliseconds for the next edit, so that it does not slow the zones that follow a slider. */
const SETTLING = 150;
const RETRY = 2000;

type Answer<T> = { of: Draft; value: T } | null;
export type Zones = Record<ExposureGroup, Mesh[]>;

const NO_ZONES: Zones = { public: [], occupational: [] };

export const result = signal<Answer<AssessReply>>(null);
export const scene = signal<Answer<SceneReply>>(null);
export const antennas = signal<DrawnAntenna[]>([]);
export const zones = signal(NO_ZONES);
export const problems = signal<Problem[]>([]);

const areAlike = (a: object, b: object) =>
  Object.keys(a).length === Object.keys(b).length && Object.entries(a).every(([key, value]) => Reflect.get(b, key) === value);

let lastAssessed: Draft | null = null;

/** The draft without what changes no result. Moving the drawing, or naming the author, then starts no new proof. */
export const assessed = computed(() => {
  const { underlay: _, report, column_map, ...site } = draft.value.site;
  const files = withoutFiles(draft.value.files, [underlayOf(draft.value.site)?.file, report?.logo, column_map]);
  const { options } = draft.value;
  if (!lastAssessed || !areAlike(site, lastAssessed.site) || !areAlike(files, lastAssessed.files) || options !== lastAssessed.options) {
    lastAssessed = { site, files, options };
  }
  return lastAssessed;
});

export const isStale = computed(() => result.value?.of !== assessed.value);
export const isSceneStale = computed(() => scene.value?.of !== assessed.value);

/** Another site's verdict must not stand beside this one, even marked stale. */
export function forgetResults(): void {
  result.value = null;
  scene.value = null;
  antennas.value = [];
  zones.value = NO_ZONES;
  problems.value = [];
}

let isRunning = false;
let proof = new AbortController();

async function refresh(): Promise<void> {
  proof.abort();
  if (isRunning) {
    return;
  }
  isRunning = true;
  for (let done: Draft | null = null; done !== assessed.peek(); ) {
    done = assessed.peek();
    proof = new AbortController();
    await answer(done, proof.signal);
  }
  isRunning = false;
}

async function answer(of: Draft, signal: AbortSignal): Promise<void> {
  const pause = (milliseconds: number) =>
    new Promise<void>((resolve) => {
      signal.addEventListener("abort", () => resolve());
      setTimeout(resolve, signal.aborted ? 0 : milliseconds);
    });
  if (!of.site.antennas) {
    forgetResults();
    return;
  }
  try {
    // The envelope is never given up: while a slider moves, each answer is the newest that there is.
    const coarse = await call("POST envelope", of);
    antennas.value = coarse.antennas;
    zones.value = { public: [coarse.public], occupational: [coarse.occupational] };
    problems.value = [];
    await pause(SETTLING);
    result.value = { of, value: await call("POST assess", of, { signal }) };
    const fine = await call("POST scene", of, { signal });
    scene.value = { of, value: fine };
    antennas.value = fine.antennas;
    zones.value = { public: fine.antennas.map((each) => each.public), occupational: fine.antennas.map((each) => each.occupational) };
  } catch (error) {
    if (!signal.aborted) {
      problems.value = problemsOf(error);
      if (isUnanswered(error)) {
        void pause(RETRY).then(() => (signal.aborted ? undefined : refresh()));
      }
    }
  }
}

effect(() => {
  if (assessed.value) {
    queueMicrotask(refresh);
  }
});
