import { language, word } from "./words.js";

export const fileAddress = (id, path) => `jobs/${id}/files/${path.split("/").map(encodeURIComponent).join("/")}`;

// Throws an Error whose message is fit to show.
export async function ask(path, { query, ...options } = {}) {
  const response = await fetch(`${path}?${new URLSearchParams({ lang: language(), ...query })}`, options).catch(() => {
    throw new Error(word(options.body ? "notSent" : "unreachable"));
  });
  const answer = await response.json().catch(() => null);
  if (!response.ok || answer?.state === "failed") throw new Error(answer?.message ?? word("unreachable"));
  return answer;
}
