// What a rule means, in the forms in which URLs are compared with it.

/** Which hosts a rule's host stands for, as bits. */
export const enum Reach {
  Itself = 1,
  Below = 2,
  Both = Itself | Below,
  /** Written with `.` or `*.`, which sets it apart from the plain host. */
  Marked = 4,
}

export interface QueryToken {
  /** `name=value` as `paramKey` writes it, or the start of that. */
  readonly key: string;
  readonly isPrefix: boolean;
}

/** A part that is empty, or a port of 0, takes anything. */
export interface Filter {
  readonly scheme: string;
  readonly host: string;
  readonly reach: Reach;
  readonly port: number;
  readonly path: string;
  readonly query: readonly QueryToken[];
}

/** The addresses whose first `bits` are those of `bytes`. */
export interface Network {
  /** Four or sixteen. */
  readonly bytes: readonly number[];
  readonly bits: number;
}

/** More than one address. */
export interface Range {
  readonly networks: readonly Network[];
}

export type Pattern = Filter | Range;

/** Among adblock rules, a later tier outweighs an earlier one. */
export const enum Tier {
  /** Counts beside the adblock rules that block, and yields to their exceptions, as in AdGuard. */
  HostsLine = -1,
  Block,
  Exception,
  Important,
  ImportantException,
  Count,
}

/** A pattern, or why the text is none. */
export type Reading = Pattern | string;

const NO_TOKENS: readonly QueryToken[] = [];

export function hostFilter(host: string, reach: Reach): Filter {
  return { scheme: '', host, reach, port: 0, path: '', query: NO_TOKENS };
}
