import { checkArgument, checkPlainObject, isObject, wrongType } from '@gurl/common';

/** One rule, or a whole file of them. */
export type RuleEntry =
  | string
  | {
      readonly text: string;
      /** Such as the file's. It comes back in matches and errors. */
      readonly name?: string;
      /**
       * For a list whose spelling means something else. In `'wildcard'`, `*.example.com` also matches
       * `example.com`. In `'squid'`, `.example.com` is the host and all under it, and a plain name is
       * only that host.
       */
      readonly syntax?: 'wildcard' | 'squid';
      /**
       * The name of a response policy zone whose file does not say it. With `'rpz'`, the record
       * `ads.example.rpz. CNAME .` blocks `ads.example`.
       */
      readonly zone?: string;
    };

export type Entry = Exclude<RuleEntry, string>;
export type Syntax = NonNullable<Entry['syntax']>;

/** The rules that a `RuleSet` is made from. */
export interface RuleLists {
  /** The rules for URLs to block. */
  block?: readonly RuleEntry[];
  /** The rules for URLs to let through. */
  allow?: readonly RuleEntry[];
}

export type Action = keyof RuleLists;
export type Lists = Readonly<Required<RuleLists>>;

export function entryOf(entry: RuleEntry): Entry {
  return typeof entry === 'string' ? { text: entry } : entry;
}

function copyEntry(entry: RuleEntry, action: Action): RuleEntry {
  if (typeof entry === 'string') return entry;
  if (isObject(entry)) {
    const { text, name, syntax, zone } = entry;
    const isKnown = syntax === undefined || syntax === 'wildcard' || syntax === 'squid';
    checkArgument(isKnown, `each syntax in lists.${action}`, "'wildcard' or 'squid'");
    const isName = zone === undefined || (typeof zone === 'string' && /^[\w.-]+$/.test(zone));
    checkArgument(isName, `each zone in lists.${action}`, 'a domain name');
    if (typeof text === 'string' && (name === undefined || typeof name === 'string')) {
      return (name ?? syntax ?? zone) === undefined
        ? text
        : Object.freeze({ text, name, syntax, zone });
    }
  }
  return wrongType(
    `each of lists.${action}`,
    'a string, or an object with the strings text and name',
  );
}

function copyList(lists: RuleLists, action: Action): readonly RuleEntry[] {
  const { [action]: entries = [] } = lists;
  checkArgument(Array.isArray(entries), `lists.${action}`, 'an array');
  return Object.freeze(Array.from(entries, (entry) => copyEntry(entry, action)));
}

/** A checked copy that the caller cannot change. */
export function copyLists(lists: RuleLists): Lists {
  checkPlainObject(lists, 'lists');
  // A misspelt list would block nothing, and say nothing.
  for (const key of Object.keys(lists)) {
    checkArgument(key === 'block' || key === 'allow', `lists.${key}`, 'named block or allow');
  }
  return Object.freeze({ block: copyList(lists, 'block'), allow: copyList(lists, 'allow') });
}
