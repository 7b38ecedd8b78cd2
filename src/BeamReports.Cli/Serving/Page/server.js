import { language, word } from "./words.js";

export const fileAddress = (id, path) => `jobs/${id}/files/${path.split("/").map(encodeURIComponent).join("/")}`;

// Throws an Error whose message is fit to show.
export async function ask(path, { method, query, file, json } = {}) {
  const address = `${path}?${new URLSearchParams({ lang: language(), ...query })}`;
  const headers = json ? { "Content-Type": "application/json" } : {};
  const response = await fetch(address, { method, headers, body: file ?? JSON.stringify(json) }).catch(() => {
    throw new Error(word(file ? "notSent" : "unreachable"));
  });
  const answer = await response.json().catch(() => null);
  if (!response.ok || answer?.state === "failed") throw new Error(answer?.message ?? word("unreachable"));
  return answer;
}
