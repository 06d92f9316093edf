/** Steps between numbered nodes, to be strung into as few chains as will do. */
export class Steps {
  private readonly onward = new Map<number, number[]>();
  /** By node: the steps that leave it, less those that arrive. */
  private readonly surplus = new Map<number, number>();

  add(from: number, to: number): void {
    const known = this.onward.get(from);
    if (known) known.push(to);
    else this.onward.set(from, [to]);
    this.surplus.set(from, (this.surplus.get(from) ?? 0) + 1);
    this.surplus.set(to, (this.surplus.get(to) ?? 0) - 1);
  }

  /** Takes out every pair of steps that undo each other, and gives chains that pass over each pair once. */
  takeTwoWay(isCandidate: (node: number) => boolean): number[][] {
    const pairs = new Steps();
    for (const [from, ends] of this.onward) {
      if (!isCandidate(from)) continue;
      for (const to of ends.filter((end) => this.remove(end, from))) {
        this.remove(from, to);
        pairs.add(from, to);
        pairs.add(to, from);
      }
    }
    const chains: number[][] = [];
    for (const parity of [1, 0]) {
      for (const [node, ends] of pairs.onward)
        while (ends.length > 0 && ends.length % 2 === parity) chains.push(pairs.follow(node, true));
    }
    return chains;
  }

  /** Uses up the steps: open chains from their starts, and then loops, which end on their first node. */
  takeAll(): number[][] {
    const chains: number[][] = [];
    for (const [node, surplus] of this.surplus) {
      for (let left = surplus; left > 0; left--) chains.push(this.follow(node, false));
    }
    for (const [node, ends] of this.onward) while (ends.length > 0) chains.push(this.follow(node, false));
    return chains;
  }

  private follow(start: number, isTwoWay: boolean): number[] {
    const chain = [start];
    for (let node = start, to; (to = this.onward.get(node)?.pop()) !== undefined; node = to) {
      if (isTwoWay) this.remove(to, node);
      chain.push(to);
    }
    return chain;
  }

  private remove(from: number, to: number): boolean {
    const ends = this.onward.get(from);
    const at = ends?.indexOf(to) ?? -1;
    if (at >= 0) ends!.splice(at, 1);
    return at >= 0;
  }
}
