// A student's text must stay text wherever it is shown.

/** Controls, lone surrogates, non-characters, and the marks that reorder or break a line unseen. */
const UNSAFE = /[^\P{Cc}\n\t]|[\p{Surrogate}\uFFFE\uFFFF\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

export function escapeUnit(unit: string): string {
  const code = unit.charCodeAt(0);
  return code < 0x100
    ? `\\x${code.toString(16).padStart(2, "0")}`
    : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** Spells out whatever a terminal, XML or a browser would act on or choke on. Keeps line breaks. */
export const visible = (text: string) => text.replace(UNSAFE, escapeUnit);

export const visibleLine = (text: string) =>
  visible(text).replaceAll("\n", "\\n").replaceAll("\t", " ");

/** CI runners obey `::command::` after any indentation, and `##[command]` anywhere in a line. */
export const defuseCiCommands = (output: string) =>
  output.replace(/^([^\S\n]*)::/gm, "$1\\::").replaceAll("##[", "##\\[");

export const escapeMarkdown = (text: string) =>
  text
    .replace(/[\\`*_[\]|~$#!@]|:(?=\/\/|\w+:)|(?<=www)\./g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");

/** A fenced block that no run of backticks inside it can close. */
export function fenced(text: string, language = "text"): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce(
    (longest, run) => Math.max(longest, run.length),
    2,
  );
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}
