/** A seeded generator, so that every run and every runtime measures the same inputs. */
export class Random {
  #state = 20261219;

  /** A whole number in [0, limit). */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  word(alphabet: string, shortest: number, longest: number): string {
    const length = shortest + this.below(longest - shortest + 1);
    return Array.from({ length }, () => alphabet[this.below(alphabet.length)]).join('');
  }
}
