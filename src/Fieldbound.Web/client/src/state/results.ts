/** Keeps the results in step with the draft. Each remembers its draft, so a stale one can be told, and a bad edit loses none. */
import { computed, effect, signal } from "@preact/signals";
import { call, problemsOf, Refusal } from "../api";
import type { Draft, DrawnAntenna, Problem, Result, Scene } from "../types";
import { draft } from "./draft";

/** The proof waits this many milliseconds for the next edit, so that it does not slow the zones that follow a slider. */
const SETTLING = 150;
const RETRY = 2000;

type Answer<T> = { of: Draft; value: T } | null;

export const result = signal<Answer<Result>>(null);
export const scene = signal<Answer<Scene>>(null);
export const antennas = signal<DrawnAntenna[]>([]);
export const problems = signal<Problem[]>([]);
export const isStale = computed(() => result.value?.of !== draft.value);

let isRunning = false;
let proof = new AbortController();

async function refresh(): Promise<void> {
  proof.abort();
  if (isRunning) {
    return;
  }
  isRunning = true;
  for (let done: Draft | null = null; done !== draft.peek(); ) {
    done = draft.peek();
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
    [result.value, scene.value, antennas.value, problems.value] = [null, null, [], []];
    return;
  }
  try {
    // The quick zones are never given up: while a slider moves, each answer is the newest that there is.
    antennas.value = (await call<Pick<Scene, "antennas">>("zones", of)).antennas;
    problems.value = [];
    await pause(SETTLING);
    result.value = { of, value: await call<Result>("assess", of, { signal }) };
    scene.value = { of, value: await call<Scene>("scene", of, { signal }) };
    antennas.value = scene.value.value.antennas;
  } catch (error) {
    if (!signal.aborted) {
      problems.value = problemsOf(error);
      if (error instanceof Refusal && error.status === 0) {
        void pause(RETRY).then(() => (signal.aborted ? undefined : refresh()));
      }
    }
  }
}

effect(() => {
  if (draft.value) {
    queueMicrotask(refresh);
  }
});
