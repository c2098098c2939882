import { assert } from "vitest";
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";

/** Passes each call on to your queue, and checks the reply against a plain record of the keys. */
export class CheckedQueue {
  readonly keys = new Map<number, number>();
  readonly #queue: IndexMinPQ;

  constructor(capacity: number) {
    this.#queue = new IndexMinPQ(capacity);
  }

  /** A full queue, in which index `i` has the key `keys[i]`. */
  static of(keys: number[]): CheckedQueue {
    const queue = new CheckedQueue(keys.length);
    keys.forEach((key, index) => queue.insert(index, key));
    return queue;
  }

  insert(index: number, key: number): void {
    this.#queue.insert(index, key);
    this.keys.set(index, key);
  }

  decreaseKey(index: number, key: number): void {
    this.#queue.decreaseKey(index, key);
    this.keys.set(index, key);
  }

  /** Where keys tie, any of their indices is right. */
  checkDelMin(): number {
    const index = this.#queue.delMin();
    const key = this.keys.get(index);
    const [best, smallest] = [...this.keys].reduce((a, b) => (b[1] < a[1] ? b : a));
    const claim = `delMin returned ${index}`;
    assert(key !== undefined, `${claim}, which is no index in the queue. Index ${best} has the smallest key.`);
    assert(key === smallest, `${claim}, whose key is ${key}, but index ${best} has the key ${smallest}.`);
    this.keys.delete(index);
    return index;
  }

  checkContains(index: number): void {
    const isThere = this.keys.has(index);
    assert(
      this.#queue.contains(index) === isThere,
      `index ${index} is ${isThere ? "in" : "not in"} the queue, so contains should return ${isThere}.`,
    );
  }

  checkIsEmpty(): void {
    const isEmpty = this.keys.size === 0;
    assert(
      this.#queue.isEmpty() === isEmpty,
      `${isEmpty ? "nothing" : "something"} is in the queue, so isEmpty should return ${isEmpty}.`,
    );
  }

  /** Removes every index, checking the order in which they come out. */
  drain(): void {
    while (this.keys.size > 0) this.checkDelMin();
  }
}
