export { defaultSchemes } from '@gurl/util';
export type { Replacements, URLError, URLErrorCode, URLOptions } from '@gurl/util';
export { GURL, type GURLOptions } from './gurl';
export type { Origin } from './origin';
