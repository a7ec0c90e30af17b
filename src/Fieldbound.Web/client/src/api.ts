import type { Problem } from "./types";

/** The server said no. A status of 0 means that it did not answer at all. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly problems: Problem[],
  ) {
    super(problems[0]?.message);
  }
}

export const problemsOf = (error: unknown): Problem[] => (error instanceof Refusal ? error.problems : [{ message: String(error) }]);

async function send(path: string, body?: unknown, init?: RequestInit): Promise<Response> {
  const request = body === undefined ? {} : { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/v1/${path}`, { ...request, ...init }).catch(() => {
    throw new Refusal(0, [{ message: "The server does not answer. Your edits are kept in this browser; start fieldbound serve again." }]);
  });
  if (!response.ok) {
    const details: { detail?: string; problems?: Problem[] } = await response.json().catch(() => ({}));
    throw new Refusal(response.status, details.problems ?? [{ message: details.detail ?? response.statusText }]);
  }
  return response;
}

export async function call<T>(path: string, body?: unknown, init?: RequestInit): Promise<T> {
  return (await send(path, body, init)).json();
}

export async function download(path: string, body: unknown): Promise<void> {
  const response = await send(path, body);
  const link = document.createElement("a");
  link.download = /filename=([^;]+)/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "fieldbound";
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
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
