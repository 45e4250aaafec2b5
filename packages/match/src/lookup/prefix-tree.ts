import { codeAt } from '@gurl/common';
import { TextPool } from './text-pool';
import { ROOT, Tree } from './tree';

const enum Field {
  /** 0 when no text ends here. */
  Value,
  /** The characters that follow the one that is the node's key. */
  RunBegin,
  RunLength,
  /** What its children have for a parent, so that a split hands them all on at once; 0 for none. */
  Family,
  Count,
}

/** Sets of texts with a number each, found by any text that they start. */
export class PrefixTree extends Tree {
  readonly #runs = new TextPool();
  #families = ROOT;

  constructor() {
    super(Field.Count);
  }

  addSet(): number {
    return this.addChild(ROOT, this.count);
  }

  /** The text's number, which `make` gives if the set does not have the text yet. */
  valueFor(set: number, text: string, make: () => number): number {
    let node = set;
    for (let at = 0; at < text.length; at += this.get(node, Field.RunLength)) {
      if (this.get(node, Field.Family) === 0) this.set(node, Field.Family, ++this.#families);
      const family = this.get(node, Field.Family);
      const key = codeAt(text, at++);
      node = this.child(family, key);
      if (node === 0) {
        node = this.addChild(family, key);
        this.set(node, Field.RunBegin, this.#runs.add(text, at, text.length));
        this.set(node, Field.RunLength, text.length - at);
      } else {
        const shared = this.#sharedLength(node, text, at);
        if (shared < this.get(node, Field.RunLength)) this.#split(node, shared);
      }
    }
    if (this.get(node, Field.Value) === 0) this.set(node, Field.Value, make());
    return this.get(node, Field.Value);
  }

  /** Appends the numbers of the set's texts that `text` starts with, the shortest first. */
  collect(set: number, text: string, values: number[]): void {
    for (let node = set, at = 0; ;) {
      const value = this.get(node, Field.Value);
      if (value !== 0) values.push(value);
      const family = this.get(node, Field.Family);
      if (family === 0 || at === text.length) return;
      node = this.child(family, codeAt(text, at++));
      if (node === 0) return;
      const length = this.get(node, Field.RunLength);
      if (this.#sharedLength(node, text, at) < length) return;
      at += length;
    }
  }

  #sharedLength(node: number, text: string, at: number): number {
    const most = Math.min(this.get(node, Field.RunLength), text.length - at);
    return this.#runs.sharedLength(this.get(node, Field.RunBegin), text, at, most);
  }

  /** Leaves the node the first `length` characters of its run, and gives all else to a new child. */
  #split(node: number, length: number): void {
    const cut = this.get(node, Field.RunBegin) + length;
    const rest = this.addChild(++this.#families, this.#runs.byteAt(cut));
    this.set(rest, Field.Value, this.get(node, Field.Value));
    this.set(rest, Field.RunBegin, cut + 1);
    this.set(rest, Field.RunLength, this.get(node, Field.RunLength) - length - 1);
    this.set(rest, Field.Family, this.get(node, Field.Family));
    this.set(node, Field.Value, 0);
    this.set(node, Field.RunLength, length);
    this.set(node, Field.Family, this.#families);
  }
}
