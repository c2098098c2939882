import { expect } from "vitest";

export function checkResults<Args extends unknown[], Result>(
  answer: (...args: Args) => Result,
  inputs: readonly NoInfer<Args>[],
  check: (result: Result, ...args: NoInfer<Args>) => void,
): void {
  for (const args of inputs) check(answer(...args), ...args);
}

export function expectResults<Args extends unknown[], Result>(
  answer: (...args: Args) => Result,
  inputs: readonly NoInfer<Args>[],
  expected: (...args: NoInfer<Args>) => Result,
): void {
  checkResults(answer, inputs, (result, ...args) => expect(result).toEqual(expected(...args)));
}
