import type { URLKind } from '@gurl/parse';

/** What a URL's scheme decides about the rest of it. */
export interface SchemeRules {
  /** Which syntax the URL has after its scheme. */
  readonly kind: URLKind;
  /** The port that the canonical form leaves out, or `null` for none. */
  readonly defaultPort: number | null;
}
