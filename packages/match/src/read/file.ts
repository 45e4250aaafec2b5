import { Char, codeAt, peek } from '@gurl/common';
import type { Syntax } from '../lists';
import { ELEMENT_MARK } from './adblock';
import { DNSMASQ_LINE } from './dnsmasq';
import { RuleReader } from './rule';
import type { StatementHandler } from './statement';

export type EntryReader = (text: string, handle: StatementHandler, syntax?: Syntax) => void;

const LINE = /[^\r\n]*/y;
const COMMENT = /^[!;]|#|\s;/;

/** Takes a line with no padding. */
function withoutComment(line: string): string {
  const start = line.search(COMMENT);
  if (start < 0) return line;
  // To dnsmasq, `#` is also an address, a domain and the mark of a port.
  if (DNSMASQ_LINE.test(line)) return line.split(/\s#/, 1)[0].trimEnd();
  const rule = line.slice(0, start);
  ELEMENT_MARK.lastIndex = start;
  // `example.com##.ad` hides an element, and must not block example.com.
  return start > 0 && ELEMENT_MARK.test(line) && !/\s/.test(rule) ? line : rule.trimEnd();
}

/** Reads a rule from each line. A byte-order mark is white space, so joined files are read too. */
export function readFile(text: string, handle: StatementHandler, syntax?: Syntax): void {
  const { length } = text;
  const reader = new RuleReader(syntax);
  for (let begin = 0, line = 1; begin < length; line++) {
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
    const isPair =
      peek(text, end + 1, length) === Char.LineFeed && codeAt(text, end) === Char.CarriageReturn;
    begin = end + (isPair ? 2 : 1);
  }
  reader.finish(handle);
}
