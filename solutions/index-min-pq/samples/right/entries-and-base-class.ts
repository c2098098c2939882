// Entries that know their own slot, in a generic heap that the queue extends.
class Heap<Entry extends { slot: number; key: number }> {
  protected entries: Entry[] = [];

  isEmpty(): boolean {
    return this.entries.length < 1;
  }

  protected restore(entry: Entry): void {
    const parent = entry.slot > 0 ? this.entries[Math.ceil(entry.slot / 2) - 1] : undefined;
    const [child] = this.entries
      .slice(2 * entry.slot + 1, 2 * entry.slot + 3)
      .sort((a, b) => (a.key < b.key ? -1 : 1));
    const other = parent && parent.key > entry.key ? parent : child?.key < entry.key ? child : null;
    if (!other) return;
    [entry.slot, other.slot] = [other.slot, entry.slot];
    for (const moved of [entry, other]) this.entries[moved.slot] = moved;
    this.restore(entry);
  }
}

type Entry = { index: number; slot: number; key: number };

export class IndexMinPQ extends Heap<Entry> {
  private byIndex: Record<number, Entry> = {};

  contains(index: number): boolean {
    return index in this.byIndex;
  }

  insert(index: number, key: number): void {
    this.entries.push((this.byIndex[index] = { index, key, slot: this.entries.length }));
    this.restore(this.byIndex[index]);
  }

  decreaseKey(index: number, key: number): void {
    this.restore(Object.assign(this.byIndex[index], { key }));
  }

  delMin(): number {
    const [{ index }] = this.entries;
    const [last] = this.entries.splice(-1);
    delete this.byIndex[index];
    if (this.isEmpty()) return index;
    last.slot = 0;
    this.restore((this.entries[0] = last));
    return index;
  }
}
