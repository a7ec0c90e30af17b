/** Works dropped files into the draft. A table or site that was refused waits for what it lacks; nothing else that failed is kept. */
import { call, Refusal } from "../api";
import type { Imported } from "../schema";
import type { Draft, Files } from "../types";

/** A refused table or site, with the files that were dropped for it. */
let waiting: Files = {};

const isMain = (name: string) => /\.(csv|tsv|xls[xm]?|zip)$/i.test(name);
const mayWait = (files: Files) => Object.keys(files).some((name) => isMain(name) || /\.(ya?ml|txt)$/i.test(name));

const send = (draft: Draft, files: Files) =>
  call("POST import", { draft: { ...draft, files: { ...draft.files, ...files } }, dropped: Object.keys(files) }).catch((error: unknown) =>
    error instanceof Refusal && error.status !== 0 ? error : Promise.reject(error),
  );

export function forgetWaiting(): void {
  waiting = {};
}

/** Gives what could be taken, and what is still wrong. */
export async function importFiles(draft: Draft, dropped: Files): Promise<{ taken?: Imported; refusal?: Refusal }> {
  const earlier = waiting;
  const all = { ...earlier, ...dropped };
  const together = await send(draft, all);
  if (!(together instanceof Refusal)) {
    waiting = {};
    return { taken: together };
  }
  if (Object.keys(earlier).length === 0 || Object.keys(dropped).length === 0) {
    waiting = mayWait(all) ? all : {};
    return { refusal: together };
  }

  const alone = await send(draft, dropped);
  if (!(alone instanceof Refusal)) {
    const hasNewAntennas = JSON.stringify(alone.site.antennas) !== JSON.stringify(draft.site.antennas);
    const isStillWaiting = !hasNewAntennas && !Object.keys(dropped).some(isMain);
    waiting = isStillWaiting ? all : {};
    return { taken: alone, refusal: isStillWaiting && !draft.site.antennas ? together : undefined };
  }

  // A new table takes the place of a refused one, and a file that is faulty by itself does not wait.
  if (Object.keys(dropped).some(isMain)) {
    waiting = { ...Object.fromEntries(Object.entries(earlier).filter(([name]) => !isMain(name))), ...dropped };
  } else if (mayWait(dropped)) {
    waiting = dropped;
  }
  return { refusal: alone };
}
