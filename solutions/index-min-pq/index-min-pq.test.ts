import { seededRandom } from "boyer-moore-course/suite";
import { test } from "vitest";
import { CheckedQueue } from "../../exercises/support/checked-queue.ts";
import { upTo } from "../../exercises/support/graphs.ts";
import { shuffled } from "../support/random-graphs.ts";

function playAtRandom(capacity: number, turns: number, maxKey: number, seed: number): void {
  const random = seededRandom(seed);
  const queue = CheckedQueue.of(upTo(capacity).map(() => random.integer(0, maxKey)));
  for (let turn = 0; turn < turns; turn++) {
    const index = random.integer(0, capacity - 1);
    const key = queue.keys.get(index);
    if (turn % 4 === 0) queue.checkContains(index);
    if (key === undefined) queue.insert(index, random.integer(0, maxKey));
    else if (random.integer(0, 1) === 0) queue.checkDelMin();
    else queue.decreaseKey(index, key - random.integer(1, maxKey / 2));
  }
  queue.checkIsEmpty();
  queue.drain();
  queue.checkIsEmpty();
}

test("keys of every kind", () => {
  CheckedQueue.of([0.75, 0.25, 0, -1, 0.5, -2]).drain();
  CheckedQueue.of([100, 9, 3000000001, 3000000000, 20]).drain();
  CheckedQueue.of([3000000001, 3000000000]).drain();
  CheckedQueue.of([3000000000, 3000000001]).drain();
  const queue = CheckedQueue.of([Infinity, Infinity, 4, Infinity]);
  queue.decreaseKey(3, 0);
  for (const index of upTo(4)) queue.checkContains(index);
  queue.drain();
});

test("a queue that is emptied and filled again", () => {
  const queue = CheckedQueue.of([3, 1, 2]);
  queue.drain();
  for (const index of upTo(3)) queue.checkContains(index);
  for (const index of [2, 0, 1]) queue.insert(index, 7 + index);
  queue.checkIsEmpty();
  queue.drain();
});

test("large indices", () => {
  const queue = new CheckedQueue(70_000);
  queue.insert(69_999, 2);
  queue.insert(300, 1);
  queue.insert(0, 3);
  queue.decreaseKey(69_999, 0);
  queue.checkContains(69_998);
  queue.drain();
});

test("a deep heap", () => {
  CheckedQueue.of(shuffled(upTo(40), seededRandom(1))).drain();
});

test("random operations, with many ties", () => {
  playAtRandom(7, 40, 4, 2);
});

test("random operations on a larger queue", () => {
  playAtRandom(24, 80, 1000, 3);
});
