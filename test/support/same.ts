import assert from 'node:assert/strict';

/** Equality of plain data, whichever realm made it. Properties run outside Jest too. */
export function same(actual, expected) {
  assert.equal(JSON.stringify(actual), JSON.stringify(expected));
}
