// Array methods over the windows and the pattern.
export const lastOccurrence = (pattern: string, text: string): number =>
  Array.from({ length: text.length - pattern.length + 1 }).findLastIndex(
    (_, start) => !pattern.split("").some((letter, j) => letter !== text.charAt(start + j)),
  );
