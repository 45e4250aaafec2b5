// dnsmasq's `address=/a.example/#`, `server=/a.example/` and `local=/a.example/b.example/`.
import { hostFilter, Reach, type Filter } from '../pattern';
import { readDNSName } from './host';
import { NOTHING, type Position, type Statement, type StatementHandler } from './statement';

export const DNSMASQ_LINE = /^(?:address|server|local)\s*=\s*\//;
const PARTS = /^(\w+)\s*=\s*\/(.*)\/([^/]*)$/;
/** No query that is sent there gets an answer. */
const NO_SERVER = /^(?:0\.0\.0\.0|::)?$/;

function readDomain(text: string): Filter | string {
  if (text === '#') return hostFilter('', Reach.Both);
  return readDNSName(text.startsWith('.') ? text.slice(1) : text, Reach.Both);
}

/** dnsmasq takes the longest match, and `*.a.example` is longer than `a.example` by its dot. */
function keyOf({ host, reach }: Filter): string {
  return reach === Reach.Below ? `.${host}` : host;
}

/** Reads the dnsmasq lines of one file. */
export class DnsmasqReader {
  /** The blocked domains that are said not to exist, and those that are given an address. */
  readonly #deniedKeys: string[] = [];
  readonly #answeredKeys: string[] = [];
  readonly #forwarded: { filter: Filter; isUsual: boolean; position: Position }[] = [];

  read(rule: string, position: Position): Statement {
    const [, option, domains, target] = PARTS.exec(rule) ?? [];
    if (option === undefined)
      return { readings: ['a dnsmasq line has its domains between slashes'] };
    const readings = domains.split('/').map(readDomain);
    const forwards = option !== 'address' && !NO_SERVER.test(target);
    for (const filter of readings) {
      if (typeof filter === 'string') continue;
      // As a server, `#` means the usual ones.
      if (forwards) this.#forwarded.push({ filter, isUsual: target === '#', position });
      else
        (option === 'address' && target ? this.#answeredKeys : this.#deniedKeys).push(
          keyOf(filter),
        );
    }
    return { readings: forwards ? readings.filter((each) => typeof each === 'string') : readings };
  }

  /**
   * Forwarding yields to an address for the same domain. Otherwise it is an exception, if it is to
   * the usual servers or this file blocks the domain or a parent.
   */
  finish(handle: StatementHandler): void {
    if (this.#forwarded.length === 0) return;
    const answered = new Set(this.#answeredKeys);
    const blocked = new Set([...answered, ...this.#deniedKeys]);
    const idle = blocked.size === 0 && this.#forwarded.find(({ isUsual }) => !isUsual);
    if (idle) {
      const warning = 'the dnsmasq lines of this list all forward to a server, so none is a rule';
      handle({ ...NOTHING, warning }, idle.position);
    }
    for (const { filter, isUsual, position } of this.#forwarded) {
      let key = keyOf(filter);
      if (answered.has(key)) continue;
      const reading = blocked.has(`.${key}`) ? hostFilter(key, Reach.Itself) : filter;
      while (key !== '' && !blocked.has(key)) key = key.replace(/^(?:\.|[^.]+)/, '');
      if (isUsual || blocked.has(key)) handle({ readings: [reading], isException: true }, position);
    }
  }
}
