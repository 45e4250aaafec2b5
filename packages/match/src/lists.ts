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
    };

export type Syntax = NonNullable<Exclude<RuleEntry, string>['syntax']>;

/** The rules that a `RuleSet` is made from. */
export interface RuleLists {
  /** The rules for URLs to block. */
  block?: readonly RuleEntry[];
  /** The rules for URLs to let through. */
  allow?: readonly RuleEntry[];
}

export type Action = keyof RuleLists;
export type Lists = Readonly<Required<RuleLists>>;

export function textOf(entry: RuleEntry): string {
  return typeof entry === 'string' ? entry : entry.text;
}

export function nameOf(entry: RuleEntry): string | null {
  return typeof entry === 'string' ? null : (entry.name ?? null);
}

export function syntaxOf(entry: RuleEntry): Syntax | undefined {
  return typeof entry === 'string' ? undefined : entry.syntax;
}

function copyEntry(entry: RuleEntry, action: Action): RuleEntry {
  if (typeof entry === 'string') return entry;
  if (isObject(entry)) {
    const { text, name, syntax } = entry;
    const isKnown = syntax === undefined || syntax === 'wildcard' || syntax === 'squid';
    checkArgument(isKnown, `each syntax in lists.${action}`, "'wildcard' or 'squid'");
    if (typeof text === 'string' && (name === undefined || typeof name === 'string')) {
      return name === undefined && syntax === undefined
        ? text
        : Object.freeze({ text, name, syntax });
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
