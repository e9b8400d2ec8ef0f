/** Sets of numbers that can be joined (union-find). Each number starts in a set of its own. */
export class DisjointSets {
  private readonly parents = new Map<number, number>();

  /** The member that stands for the whole set. */
  rootOf(member: number): number {
    const chain: number[] = [];
    let root = member;
    while (this.parents.has(root)) {
      chain.push(root);
      root = this.parents.get(root)!;
    }
    // The next look-up of any of these takes one step.
    for (const passed of chain) this.parents.set(passed, root);
    return root;
  }

  areJoined(a: number, b: number): boolean {
    return this.rootOf(a) === this.rootOf(b);
  }

  join(members: readonly number[]): void {
    const root = this.rootOf(members[0]!);
    for (const member of members) {
      if (!this.areJoined(member, root)) this.parents.set(this.rootOf(member), root);
    }
  }
}
