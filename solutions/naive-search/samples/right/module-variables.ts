// Keeps its arguments and its count in module variables, and resets them on every call.
let needle = "";
let haystack = "";
let count = 0;

function visit(s: number): void {
  let j = needle.length;
  while (j--) if (needle[j] !== haystack[s + j]) return;
  count++;
}

export function naiveSearch(pattern: string, text: string): number {
  [needle, haystack, count] = [pattern, text, 0];
  for (let s = 0; s <= haystack.length - needle.length; s++) visit(s);
  return count;
}
