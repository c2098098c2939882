// Returns an array instead of an object.
// findings: wrong-answer
export const worstCase = (m: number, n: number) => ["a".repeat(m), "a".repeat(n)];
export const bestCase = (m: number, n: number) => ["b".repeat(m), "a".repeat(n)];
