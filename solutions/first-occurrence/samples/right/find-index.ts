// Array methods over the windows and the pattern.
export const firstOccurrence = (pattern: string, text: string): number =>
  Array.from({ length: text.length - pattern.length + 1 }).findIndex((_, start) =>
    pattern.split("").every((letter, offset) => letter === text.at(start + offset)),
  );
