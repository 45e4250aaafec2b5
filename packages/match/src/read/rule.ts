import type { Syntax } from '../lists';
import { ADBLOCK_HEADER, readAdblock } from './adblock';
import { DNSMASQ_LINE, DnsmasqReader } from './dnsmasq';
import { doubtAbout, SyntaxGuesser } from './doubts';
import { readFilter } from './filter';
import { readAddressLine } from './hosts-line';
import { PolicyZoneReader } from './policy-zone';
import { readRange, readSpan } from './range';
import { NOTHING, type Position, type Statement, type StatementHandler } from './statement';
import { readUnbound } from './unbound';

const LONGEST_RULE = 8192;

/** What is wrong with a rule of any format, if anything. */
export function faultOfText(rule: string): string | null {
  if (rule.length > LONGEST_RULE) return `a rule has at most ${LONGEST_RULE} characters`;
  if (!/[\0-\x08\x0e-\x1f\x7f\ufffd]/.test(rule)) return null;
  if (rule.includes('\0')) return 'the rule has a NUL, as when UTF-16 is read as UTF-8';
  if (rule.includes('\ufffd')) return 'the rule has bytes that are not UTF-8';
  return 'the rule has a control character';
}

/** Tells the format of each line of one file, and keeps what a line needs to know of the others. */
export class RuleReader {
  readonly #syntax: Syntax | undefined;
  readonly #dnsmasq = new DnsmasqReader();
  readonly #zone = new PolicyZoneReader();
  readonly #guesser = new SyntaxGuesser();
  #isUnderAdblockHeader = false;

  constructor(syntax: Syntax | undefined) {
    this.#syntax = syntax;
  }

  /** `rule` has no padding, and `comment` is the rest of its line. */
  read(rule: string, comment: string, position: Position): Statement {
    if (ADBLOCK_HEADER.test(rule)) {
      this.#isUnderAdblockHeader = true;
      return NOTHING;
    }
    const fault = faultOfText(rule);
    if (fault !== null) return { readings: [fault] };
    if (DNSMASQ_LINE.test(rule)) return this.#dnsmasq.read(rule, position);
    const hasSpace = /\s/.test(rule);
    if (hasSpace || rule.endsWith(':') || this.#zone.isInsideRecord) {
      const statement = this.#readWords(rule, hasSpace);
      if (statement !== null) return statement;
    }
    return (
      readAdblock(rule, this.#isUnderAdblockHeader) ?? this.#readFilter(rule, comment, position)
    );
  }

  /** Hands on what only the whole file can tell. */
  finish(handle: StatementHandler): void {
    this.#dnsmasq.finish(handle);
    if (this.#syntax === undefined) this.#guesser.finish(handle);
  }

  /** `null` for a rule that has no words to part, or is an adblock rule with spaces in it. */
  #readWords(rule: string, hasSpace: boolean): Statement | null {
    const isAdblock = /^[|$]|^@@|#/.test(rule);
    const isWords = hasSpace && !isAdblock;
    const statement =
      (isWords ? readAddressLine(rule) : null) ?? readUnbound(rule) ?? this.#zone.read(rule);
    if (statement !== null || !isWords) return statement;
    return {
      readings: ['only a hosts line, which starts with an address, or a DNS rule can have spaces'],
    };
  }

  #readFilter(rule: string, comment: string, position: Position): Statement {
    const reading = readRange(rule) ?? readSpan(rule) ?? readFilter(rule, this.#syntax);
    if (typeof reading === 'string' || 'networks' in reading) return { readings: [reading] };
    this.#guesser.see(reading, position);
    return { readings: [reading], warning: doubtAbout(reading, rule, comment) };
  }
}
