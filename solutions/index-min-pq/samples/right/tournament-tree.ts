// No heap at all: a tournament with a leaf for each index, replayed after every change.
export class IndexMinPQ {
  private keys = new Map<number, number>();
  private winners: (number | undefined)[] = [];

  constructor(private capacity: number) {}

  isEmpty(): boolean {
    return this.keys.size === 0;
  }

  contains(index: number): boolean {
    return this.keys.has(index);
  }

  insert(index: number, key: number): void {
    this.keys.set(index, key);
    this.replay(this.capacity + index, index);
  }

  decreaseKey(index: number, key: number): void {
    this.insert(index, key);
  }

  delMin(): number {
    const champion = this.winners[1]!;
    this.keys.delete(champion);
    this.replay(this.capacity + champion, undefined);
    return champion;
  }

  private replay(node: number, player: number | undefined): void {
    this.winners[node] = player;
    if (node === 1) return;
    const rival = this.winners[node ^ 1];
    const loses =
      player === undefined ||
      (rival !== undefined && this.keys.get(rival)! < this.keys.get(player)!);
    this.replay(node >> 1, loses ? rival : player);
  }
}
