// Sorts only when delMin follows a change.
// findings: cost
export class IndexMinPQ {
  items: number[] = [];
  keys = new Map<number, number>();
  isSorted = true;

  isEmpty() {
    return this.items.length === 0;
  }

  contains(index: number) {
    return this.keys.has(index);
  }

  insert(index: number, key: number) {
    this.items.push(index);
    this.decreaseKey(index, key);
  }

  decreaseKey(index: number, key: number) {
    this.keys.set(index, key);
    this.isSorted = false;
  }

  delMin() {
    if (!this.isSorted) this.items.sort((a, b) => this.keys.get(b)! - this.keys.get(a)!);
    this.isSorted = true;
    this.keys.delete(this.items.at(-1)!);
    return this.items.pop()!;
  }
}
