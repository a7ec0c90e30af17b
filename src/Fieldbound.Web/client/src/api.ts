import type { Refusal as Details, Routes } from "./schema";
import type { Problem } from "./types";

export type Route = keyof Routes;
export type BodyOf<R extends Route> = Routes[R]["body"];
export type AnswerOf<R extends Route> = Routes[R]["answer"];

/** The name stands for {name} in a route. The stem goes before the name of a download. */
type Settings = { signal?: AbortSignal; name?: string; stem?: string };

/** The server said no. A status of 0 means that it did not answer at all. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly problems: Problem[],
  ) {
    super(problems[0]?.message);
  }
}

export const isUnanswered = (error: unknown) => error instanceof Refusal && error.status === 0;

export const problemsOf = (error: unknown): Problem[] =>
  error instanceof Refusal ? error.problems : [{ message: error instanceof Error ? error.message : String(error) }];

async function send(route: Route, body: unknown, { signal, name = "" }: Settings): Promise<Response> {
  const [method, path = ""] = route.split(" ");
  const content = body === undefined ? {} : { headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/v1/${path.replace("{name}", name)}`, { method, signal, ...content }).catch(() => {
    throw new Refusal(0, [{ message: "The server does not answer. Your edits are kept in this browser; start fieldbound serve again." }]);
  });
  if (!response.ok) {
    const details: Partial<Details> = await response.json().catch(() => ({}));
    throw new Refusal(response.status, details.problems ?? [{ message: details.detail ?? response.statusText }]);
  }
  return response;
}

export async function call<R extends Route>(route: R, body: BodyOf<R>, settings: Settings = {}): Promise<AnswerOf<R>> {
  return (await send(route, body, settings)).json();
}

export function offer(content: Blob, name: string): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function download<R extends Route>(route: R, body: BodyOf<R>, settings: Settings = {}): Promise<void> {
  const response = await send(route, body, settings);
  const name = /filename=([^;]+)/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "fieldbound";
  offer(await response.blob(), settings.stem ? `${settings.stem} - ${name}` : name);
}

export function unpack(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes.buffer;
}

export function pack(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
