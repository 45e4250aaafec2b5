// Reads text through one kind of escapes, and finds the places of what was read in the text as written.

export interface Escapes {
  /** Global, and matches nothing empty. */
  pattern: RegExp;
  /** What a match stands for. It may move the pattern's `lastIndex`, to say where the escape ends. */
  read(escape: string, index: number, text: string): string;
}

/** What the text stands for. */
export function readEscapes(text: string, { pattern, read }: Escapes): string {
  let result = '';
  let copied = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(text)); copied = pattern.lastIndex) {
    result += text.slice(copied, match.index) + read(match[0], match.index, text);
  }
  return copied === 0 ? text : result + text.slice(copied);
}

/**
 * Gives a function that turns the edges of ranges in `readEscapes(text)`, in ascending order, into offsets
 * in `text`. An escape that stands for nothing stays outside of a range that it borders on.
 */
export function walkBack(
  text: string,
  { pattern, read }: Escapes,
): (edge: number, isBegin: boolean) => number {
  // The next escape: its range in `text`, and the length of what it stands for.
  let begin = 0;
  let end = 0;
  let length = 0;
  let shift = 0;
  const pass = (): void => {
    shift += end - begin - length;
    pattern.lastIndex = end;
    const match = pattern.exec(text);
    begin = match ? match.index : Infinity;
    if (match) length = read(match[0], begin, text).length;
    end = pattern.lastIndex;
  };
  pass();
  return (edge, isBegin) => {
    while (begin < edge + shift || (begin === edge + shift && length === 0 && isBegin)) pass();
    return edge + shift;
  };
}
