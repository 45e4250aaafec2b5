// A response policy zone: a DNS zone file whose records, such as `a.example CNAME .`, are rules.
import { hostFilter, Reach } from '../pattern';
import { readDNSName } from './host';
import { NOTHING, type Statement } from './statement';

/** The owner, which a record may leave out, then a lifetime and a class, the type, and the data. */
const RECORD =
  /^(?:(?!(?:\d+|IN)\s)(\S+)\s+)?(?:(?:\d[\dsmhdw]*|IN)\s+){0,2}(SOA|NS|CNAME|A|AAAA|TXT|MX)\s+(.+)$/i;
const DIRECTIVE = /^\$(TTL|ORIGIN|INCLUDE|GENERATE)\s+(\S+)/i;
/** What shows a record to be a rule even where no header came before it. */
const POLICY = /^(?:\*?|rpz-[a-z-]+)\.$/;
const PASSING = /^rpz-(?:passthru|tcp-only)\.$/;
const OTHER_TRIGGER = /\.rpz-(?:ip|client-ip|nsip|nsdname)$/;
/** Its seven fields and two brackets may each have a line. */
const LONGEST_SOA = 9;

/** Reads the zone-file lines of one file. Names are kept absolute, with no final dot. */
export class PolicyZoneReader {
  #hasHeader = false;
  #origin = '';
  /** The zone's own name, which is no part of what its records block. `''` until it is known. */
  #apex = '';
  #linesLeftInSOA = 0;

  /** `null` when the line is something else. */
  read(line: string): Statement | null {
    const directive = DIRECTIVE.exec(line);
    if (directive) return this.#readDirective(directive[1].toUpperCase(), directive[2]);
    const text = line.split(';', 1)[0].trimEnd().toLowerCase();
    const [, owner, type, data] = RECORD.exec(text) ?? [];
    if (type === undefined) {
      if (this.#linesLeftInSOA === 0) return null;
      this.#linesLeftInSOA = text.includes(')') ? 0 : this.#linesLeftInSOA - 1;
      return NOTHING;
    }
    this.#linesLeftInSOA = 0;
    if (type === 'soa') return this.#readSOA(owner ?? '@', data);
    if (!this.#hasHeader && !(type === 'cname' && POLICY.test(data) && owner)) return null;
    // A record with no owner is one more for the name above it.
    return owner === undefined ? NOTHING : this.#readPolicy(this.#absolute(owner), type, data);
  }

  get isInsideRecord(): boolean {
    return this.#linesLeftInSOA > 0;
  }

  #absolute(name: string): string {
    if (name.endsWith('.')) return name.slice(0, -1);
    if (name === '@') return this.#origin;
    return this.#origin === '' ? name : `${name}.${this.#origin}`;
  }

  #readDirective(name: string, value: string): Statement {
    if (name !== 'TTL' && name !== 'ORIGIN') return { readings: [`$${name} is not supported`] };
    this.#hasHeader = true;
    if (name === 'ORIGIN') {
      this.#origin = this.#absolute(value.toLowerCase());
      if (value.endsWith('.')) this.#apex ||= this.#origin;
    }
    return NOTHING;
  }

  #readSOA(owner: string, data: string): Statement {
    this.#hasHeader = true;
    this.#apex = this.#absolute(owner);
    if (owner.endsWith('.')) this.#origin ||= this.#apex;
    if (data.includes('(') && !data.includes(')')) this.#linesLeftInSOA = LONGEST_SOA;
    return NOTHING;
  }

  #readPolicy(owner: string, type: string, data: string): Statement {
    const apex = this.#apex;
    if (owner === apex || type === 'ns') return NOTHING;
    if (apex !== '' && !owner.endsWith(`.${apex}`)) {
      return { readings: [`the name lies outside the zone ${apex}`] };
    }
    const name = apex === '' ? owner : owner.slice(0, -apex.length - 1);
    if (OTHER_TRIGGER.test(name)) {
      return {
        readings: ['a policy for addresses in answers, clients or name servers needs the DNS'],
      };
    }
    // Older zones write an exception as an alias for the name itself.
    const isException = type === 'cname' && (PASSING.test(data) || data === `${name}.`);
    return {
      readings: [name === '*' ? hostFilter('', Reach.Both) : readDNSName(name, Reach.Itself)],
      isException,
    };
  }
}
