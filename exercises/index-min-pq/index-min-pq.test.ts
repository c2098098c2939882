import { test } from "vitest";
import { CheckedQueue } from "../support/checked-queue.ts";

test("isEmpty follows an index in and out", () => {
  const queue = new CheckedQueue(1);
  queue.checkIsEmpty();
  queue.insert(0, 50);
  queue.checkIsEmpty();
  queue.checkDelMin();
  queue.checkIsEmpty();
});

test("contains follows an index in and out", () => {
  for (const key of [50, 0]) {
    const queue = new CheckedQueue(2);
    queue.checkContains(1);
    queue.insert(1, key);
    queue.checkContains(1);
    queue.checkContains(0);
    queue.checkDelMin();
    queue.checkContains(1);
  }
});

test("delMin goes from the smallest key to the largest", () => {
  const keyLists = [
    [10, 20],
    [20, 10],
    [10, 10],
    [10, 20, 30],
    [10, 30, 20],
    [30, 20, 10],
    [10, 20, 30, 40],
    [10, 30, 20, 40],
    [40, 30, 20, 10],
  ];
  for (const keys of keyLists) CheckedQueue.of(keys).drain();
});

test("decreaseKey moves an index up the line", () => {
  for (const keys of [
    [20, 40],
    [40, 20],
    [60, 40, 20],
  ]) {
    for (const index of keys.keys()) {
      const queue = CheckedQueue.of(keys);
      queue.decreaseKey(index, keys[index] - 30);
      queue.drain();
    }
  }
});

test("decreaseKey finds an index that delMin has moved", () => {
  for (const index of [1, 2, 3]) {
    const queue = CheckedQueue.of([10, 20, 30, 40]);
    queue.checkDelMin();
    queue.decreaseKey(index, 5);
    queue.drain();
  }
});

test("an index can come back with a new key", () => {
  const queue = CheckedQueue.of([10, 20]);
  queue.checkDelMin();
  queue.insert(0, 30);
  queue.checkContains(0);
  queue.drain();
});

test("two queues keep their own indices", () => {
  const first = CheckedQueue.of([10, 20, 30]);
  const second = CheckedQueue.of([30, 20, 10]);
  first.drain();
  second.drain();
});

test("agrees with the lesson's example", () => {
  const queue = CheckedQueue.of([50, 90, 70, 20, 40, 60]);
  queue.decreaseKey(1, 10);
  queue.drain();
});
