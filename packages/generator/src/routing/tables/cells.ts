// Packs the states of a trie into one array.
//
// A state's move for a character lies at state + the character's code. A state has few moves, so
// most of its 128 cells would stay empty, and other states are placed to use them. If state 1 has
// only a move for "a", in cell 98, then state 2 can have its own move for "a" in cell 99.

/** How far back from the end a gap is still worth filling. Near cells also share cache lines. */
const REACH = 48;

export class Cells {
  values = new Int32Array(1024);
  /** The highest state so far. */
  lastState = 0;
  private taken = new Uint8Array(1024);
  private isState = new Uint8Array(1024);
  /** The position after the last cell that is taken. */
  private end = 1;

  /** Gives a new state whose cells at `offsets` are free, and takes those. The offsets must rise. */
  place(offsets: readonly number[]): number {
    // A new state may lie at the very end, with its moves up to 127 cells further on.
    this.grow(this.end + 256);
    const lastOffset = offsets.at(-1)!;
    let state = Math.max(1, this.end - REACH - lastOffset);
    while (!this.isFree(state, offsets)) state++;

    this.isState[state] = 1;
    for (const offset of offsets) this.taken[state + offset] = 1;
    this.end = Math.max(this.end, state + lastOffset + 1);
    this.lastState = Math.max(this.lastState, state);
    return state;
  }

  private isFree(state: number, offsets: readonly number[]): boolean {
    if (this.isState[state]) return false;
    for (const offset of offsets) if (this.taken[state + offset]) return false;
    return true;
  }

  private grow(size: number): void {
    if (size <= this.values.length) return;
    this.values = copyInto(new Int32Array(2 * size), this.values);
    this.taken = copyInto(new Uint8Array(2 * size), this.taken);
    this.isState = copyInto(new Uint8Array(2 * size), this.isState);
  }
}

function copyInto<T extends Int32Array | Uint8Array>(larger: T, old: T): T {
  larger.set(old);
  return larger;
}
