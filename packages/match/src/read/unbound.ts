// Unbound's `local-zone: "a.example." always_null` and `local-data: "a.example. A 0.0.0.0"`.
import { hostFilter, Reach } from '../pattern';
import { readHost } from './host';
import { NOTHING, type Statement } from './statement';

const LINE = /^(?:server:\s*)?local-(zone|data):\s*["']?([^\s"']+)["']?\s*(.*)$/;
const BLOCKING =
  /^"?(?:always_(?:null|nxdomain|nodata|refuse|deny)|(?:inform_)?(?:deny|redirect)|refuse|static)"?$/;
const RESOLVING = /^"?(?:(?:always_|type)?transparent|inform)"?$/;

/** `null` when the rule is something else. */
export function readUnbound(rule: string): Statement | null {
  if (rule === 'server:') return NOTHING;
  const [, option, name, type] = LINE.exec(rule) ?? [];
  if (option === undefined) return null;
  if (option === 'data') return { readings: [readHost(name, Reach.Itself)] };
  // It only turns off a zone that Unbound has built in.
  if (type === 'nodefault') return NOTHING;
  const isException = RESOLVING.test(type);
  if (!isException && !BLOCKING.test(type)) {
    return { readings: ['this type of Unbound zone neither blocks nor resolves every query'] };
  }
  return {
    readings: [name === '.' ? hostFilter('', Reach.Both) : readHost(name, Reach.Both)],
    isException,
  };
}
