// Keeps its state in the constructor's closure, and its methods in fields.
export class IndexMinPQ {
  isEmpty: () => boolean;
  contains: (index: number) => boolean;
  insert: (index: number, key: number) => void;
  decreaseKey: (index: number, key: number) => void;
  delMin: () => number;

  constructor(capacity: number) {
    const heap: [key: number, index: number][] = [];
    const where = new Array<number | undefined>(capacity);
    const put = (at: number, item: [number, number]) => (where[(heap[at] = item)[1]] = at);
    const lift = (at: number, item: [number, number]) => {
      for (let up; at > 0 && heap[(up = (at - 1) >>> 1)][0] >= item[0]; at = up) put(at, heap[up]);
      put(at, item);
    };

    this.isEmpty = () => heap.length === 0;
    this.contains = (index) => where[index] !== undefined;
    this.insert = (index, key) => lift(heap.length, [key, index]);
    this.decreaseKey = (index, key) => lift(where[index]!, [key, index]);
    this.delMin = () => {
      const [, index] = heap[0];
      const last = heap.pop()!;
      let at = 0;
      for (let down = 1; down < heap.length; at = down, down = 2 * at + 1) {
        if (heap[down + 1]?.[0] < heap[down][0]) down++;
        put(at, heap[down]);
      }
      if (heap.length > 0) lift(at, last);
      where[index] = undefined;
      return index;
    };
  }
}
