import fc from 'fast-check';
import { properties } from './properties';

test.each(Object.keys(properties))('%s', (title) => {
  fc.assert(properties[title], { seed: 20261219, numRuns: 2000 });
});
