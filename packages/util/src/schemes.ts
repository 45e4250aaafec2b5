import { checkArgument, checkObject, checkString } from './arguments';
import { Char, codeAt } from './char-codes';

/** A scheme whose URLs have a host and are canonicalized as `http:` URLs are. */
export interface StandardScheme {
  readonly name: string;
  readonly defaultPort?: number | null;
}

export const enum Port {
  HTTP = 80,
  HTTPS = 443,
}

/** The length of the well-formed scheme that `text` starts with, its colon not counted, or -1. */
export function schemeLength(text: string): number {
  for (let i = 0, { length } = text; i < length; i++) {
    const code = codeAt(text, i);
    const lower = code | Char.CaseBit;
    if (lower >= Char.LowerA && lower <= Char.LowerZ) continue;
    if (i === 0) break;
    if (code === Char.Colon) return i;
    const isDigit = code >= Char.Zero && code <= Char.Nine;
    if (!isDigit && code !== Char.Plus && code !== Char.Hyphen && code !== Char.Dot) break;
  }
  return -1;
}

/** The standard schemes of an application. Immutable; start from `defaultSchemes`. */
export interface SchemeRegistry {
  /** A registry that also has `schemes`. The URL Standard's own six cannot be redefined. */
  with(...schemes: StandardScheme[]): SchemeRegistry;
  /** Takes a canonical (lower-case) scheme. `file` is standard. */
  isStandard(scheme: string): boolean;
  /** Takes a canonical (lower-case) scheme. */
  defaultPort(scheme: string): number | null;
}

class Registry implements SchemeRegistry {
  readonly #defaultPorts: ReadonlyMap<string, number | null>;

  constructor(defaultPorts: Iterable<[string, number | null]>) {
    this.#defaultPorts = new Map(defaultPorts);
  }

  with(...schemes: StandardScheme[]): SchemeRegistry {
    const added = schemes.map((scheme): [string, number | null] => {
      checkObject(scheme, 'scheme');
      const { name, defaultPort = null } = scheme;
      checkString(name, 'scheme.name');
      checkArgument(
        schemeLength(`${name}:`) === name.length,
        'scheme.name',
        'a letter followed by letters, digits, "+", "-" or "."',
      );
      checkArgument(
        !defaultSchemes.isStandard(name.toLowerCase()),
        'scheme.name',
        `a new scheme: the URL Standard defines "${name}"`,
      );
      checkArgument(
        defaultPort === null ||
          (Number.isInteger(defaultPort) && defaultPort >= 0 && defaultPort <= 0xffff),
        'scheme.defaultPort',
        'a whole number from 0 to 65535',
      );
      return [name.toLowerCase(), defaultPort];
    });
    return new Registry([...this.#defaultPorts, ...added]);
  }

  isStandard(scheme: string): boolean {
    checkString(scheme, 'scheme');
    return this.#defaultPorts.has(scheme);
  }

  defaultPort(scheme: string): number | null {
    checkString(scheme, 'scheme');
    return this.#defaultPorts.get(scheme) ?? null;
  }
}

/** The URL Standard's special schemes. */
export const defaultSchemes: SchemeRegistry = /* @__PURE__ */ new Registry([
  ['https', Port.HTTPS],
  ['http', Port.HTTP],
  ['wss', Port.HTTPS],
  ['ws', Port.HTTP],
  ['ftp', 21],
  ['file', null],
]);
