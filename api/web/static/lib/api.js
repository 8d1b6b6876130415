// Requests to the server. Paths are relative, so the pages work under any prefix.

import { t } from "./texts.js";

const TRANSLATED = { 0: "offline", 401: "wrong_key", 429: "too_many", 500: "failed", 503: "busy" };
let deskKey = null;

export class Refusal extends Error {
  constructor(status, detail) {
    super(status in TRANSLATED || !detail ? t(`error.${TRANSLATED[status] ?? "failed"}`) : detail);
    this.status = status;
  }
}

export function useDeskKey(key) {
  deskKey = key;
}

export const withQuery = (path, query) => `${path}?${new URLSearchParams(query)}`;

export const conversationPath = (id) => `v1/conversations/${encodeURIComponent(id)}`;

/** The response, or a Refusal. `body` is FormData, or is sent as JSON. */
export async function request(method, path, body) {
  const isJson = body !== undefined && !(body instanceof FormData);
  const headers = {
    ...(isJson && { "Content-Type": "application/json" }),
    ...(deskKey && { Authorization: `Bearer ${deskKey}` }),
  };
  const sent = fetch(path, { method, headers, body: isJson ? JSON.stringify(body) : body });
  const response = await sent.catch(() => Promise.reject(new Refusal(0)));
  if (response.ok) return response;
  const { detail } = await response.json().catch(() => ({}));
  throw new Refusal(response.status, detail);
}

export const get = async (path) => (await request("GET", path)).json();

export const post = async (path, body) => (await request("POST", path, body)).json();

/** Sends a chat message, reports each stage of the work, and returns the reply. */
export async function chat(body, onStage) {
  const response = await request("POST", "v1/chat/stream", body);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (;;) {
    const { done, value } = await reader.read().catch(() => ({ done: true }));
    if (done) throw new Refusal(0);
    const events = (unread + value).split("\n\n");
    unread = events.pop();
    for (const event of events) {
      const part = (name) => event.split("\n").find((line) => line.startsWith(name))?.slice(name.length);
      const [kind, data] = [part("event: "), JSON.parse(part("data: ") ?? "{}")];
      if (kind === "reply") return data;
      if (kind === "error") throw new Refusal(data.status, data.detail);
      if (kind === "progress") onStage(data.stage);
    }
  }
}
