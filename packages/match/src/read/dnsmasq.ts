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

/** Reads the dnsmasq lines of one file. */
export class DnsmasqReader {
  readonly #blockedHosts: string[] = [];
  readonly #forwarded: { filter: Filter; position: Position }[] = [];

  read(rule: string, position: Position): Statement {
    const [, option, domains, target] = PARTS.exec(rule) ?? [];
    if (option === undefined)
      return { readings: ['a dnsmasq line has its domains between slashes'] };
    const readings = domains.split('/').map(readDomain);
    // As a server, `#` means the usual ones.
    if (option !== 'address' && target === '#') return { readings, isException: true };
    const forwards = option !== 'address' && !NO_SERVER.test(target);
    for (const filter of readings) {
      if (typeof filter === 'string') continue;
      if (forwards) this.#forwarded.push({ filter, position });
      else this.#blockedHosts.push(filter.host);
    }
    return { readings: forwards ? readings.filter((each) => typeof each === 'string') : readings };
  }

  /** A domain that is forwarded to a real server is an exception if this file blocks a parent of it. */
  finish(handle: StatementHandler): void {
    if (this.#forwarded.length === 0) return;
    const blocked = new Set(this.#blockedHosts);
    if (blocked.size === 0) {
      const warning = 'the dnsmasq lines of this list all forward to a server, so none is a rule';
      return handle({ ...NOTHING, warning }, this.#forwarded[0].position);
    }
    for (const { filter, position } of this.#forwarded) {
      let { host } = filter;
      if (blocked.has(host)) continue;
      while (host !== '' && !blocked.has(host)) host = host.replace(/^[^.]*\.?/, '');
      if (blocked.has(host)) handle({ readings: [filter], isException: true }, position);
    }
  }
}
