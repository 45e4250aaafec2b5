import * as display from '@gurl/display';
import { expectNamed, testOptions, testSignatures } from '../../../test/support/arguments';

const { displayHost, displayURL, screenHost } = display;

testSignatures(display, [
  [display, 'displayHost screenHost', { host: 'example.com', options: {} }],
  [display, 'displayURL', { url: 'https://example.com/', options: {} }],
  [display, 'redactURL redactText', { text: '/?token=1', options: {} }],
  [display, 'isSecretParam', { name: 'token', options: {} }],
]);
testOptions(displayURL, 'protect short');

describe.each([displayHost, displayURL, screenHost])('%p', (show) => {
  test.each(
    ['example.com', [1], [undefined], [''], ['https://a.com'], ['*.a.com'], ['.a.com']].map(
      (each) => [each],
    ),
  )('refuses protect: %j, even with invalid input', (protect) =>
    expectNamed(() => show('', { protect }), 'options.protect'),
  );

  test.each([[null], [['example.com']]])('refuses the options %j', (options) => {
    expectNamed(() => show('example.com', options), 'options');
  });
});
