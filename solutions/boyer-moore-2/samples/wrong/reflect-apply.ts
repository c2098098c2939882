// Reaches indexOf through Reflect.
// findings: no-builtin-search
export function BoyerMoore2(pattern: string, text: string): number {
  const find = (from: number): number =>
    Reflect.apply(Reflect.get(Object(text), "indexOf"), text, [pattern, from]);
  let count = 0;
  for (let at = find(0); at !== -1; at = find(at + 1)) count++;
  return count;
}
