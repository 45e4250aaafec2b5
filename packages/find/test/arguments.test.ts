import * as find from '@gurl/find';
import { expectNamed, testOptions, testSignatures } from '../../../test/support/arguments';

// None of these calls is iterated: the error comes from the call itself.
testSignatures(find, [[find, 'findLinks', { text: 'example.com', options: {} }]]);
testOptions(find.findLinks, 'format refang schemes');

test.each([['https'], [null], [new Set(['https'])], [['https:']], [['']], [[1]], [Array(1)]])(
  'schemes: %j',
  (schemes) => expectNamed(() => find.findLinks('', { schemes }), 'options.schemes'),
);

test('an unknown format, and a format in the place of the options', () => {
  expectNamed(() => find.findLinks('', { format: 'html' }), 'options.format');
  expectNamed(() => find.findLinks('', 'log'), 'options');
  expectNamed(() => find.findLinks('', null), 'options');
});
