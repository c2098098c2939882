// A skew heap of linked nodes. A lowered key adds a node, and the old one is skipped later.
interface Node {
  index: number;
  key: number;
  left?: Node;
  right?: Node;
}

function meld(a?: Node, b?: Node): Node | undefined {
  if (!a || !b) return a ?? b;
  if (b.key < a.key) return meld(b, a);
  [a.left, a.right] = [meld(a.right, b), a.left];
  return a;
}

export class IndexMinPQ {
  #root?: Node;
  #live = new Map<number, Node>();

  isEmpty() {
    return this.#live.size === 0;
  }

  contains(index: number) {
    return this.#live.has(index);
  }

  insert(index: number, key: number) {
    const node = { index, key };
    this.#live.set(index, node);
    this.#root = meld(this.#root, node);
    return this;
  }

  decreaseKey = this.insert;

  delMin(): number {
    for (;;) {
      const top = this.#root!;
      this.#root = meld(top.left, top.right);
      if (this.#live.get(top.index) !== top) continue;
      this.#live.delete(top.index);
      return top.index;
    }
  }
}
