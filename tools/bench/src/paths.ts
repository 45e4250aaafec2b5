import { fileURLToPath } from 'node:url';

/** This package's folder, from which both our packages and the peers resolve. */
export const BENCH_ROOT = fileURLToPath(new URL('..', import.meta.url));
