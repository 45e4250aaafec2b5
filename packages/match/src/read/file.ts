import type { Entry } from '../lists';
import { withoutComment } from './comment';
import { RuleReader } from './rule';
import type { StatementHandler } from './statement';

/** `cancelled` has the adblock rules to pass over. */
export type EntryReader = (
  entry: Entry,
  handle: StatementHandler,
  cancelled: ReadonlySet<string>,
) => void;

const LINE = /[^\r\n]*/y;

/** Reads a rule from each line. A byte-order mark is white space, so joined files are read too. */
export function readFile(
  entry: Entry,
  handle: StatementHandler,
  cancelled: ReadonlySet<string>,
): void {
  const { text } = entry;
  const reader = new RuleReader(entry, handle, cancelled);
  for (let begin = 0, line = 1; begin < text.length; line++) {
    LINE.lastIndex = begin;
    LINE.test(text);
    const end = LINE.lastIndex;
    const unindented = text.slice(begin, end).trimStart();
    const rule = withoutComment(unindented.trimEnd());
    if (rule !== '') {
      const ruleBegin = end - unindented.length;
      const position = { line, begin: ruleBegin, end: ruleBegin + rule.length };
      handle(reader.read(rule, unindented.slice(rule.length), position), position);
    }
    begin = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
  reader.finish(handle);
}
