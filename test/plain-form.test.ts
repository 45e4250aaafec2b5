// The other tests run the kernel as WebAssembly. This runs those of the engine again, on the form that
// browsers get.
import fc from 'fast-check';
import { open } from '../packages/canon/src/driver/form';
import { properties } from './properties';

jest.mock('../packages/canon/src/driver/form', () =>
  jest.requireActual('../packages/canon/src/driver/form.ts'),
);
jest.mock('../packages/canon/src/url/usual', () =>
  jest.requireActual('../packages/canon/src/url/usual.ts'),
);

test('the kernel runs as JavaScript', () => {
  expect(open(0)).not.toHaveProperty('writeURL');
});

describe.each(['boundaries', 'components', 'host', 'text', 'url'])('%s', (name) => {
  jest.requireActual(`../packages/canon/test/${name}.test`);
});

jest.requireActual('./conformance.test');

test.each(Object.keys(properties))('%s', (title) => {
  fc.assert(properties[title], { seed: 20261220, numRuns: 500 });
});
