import assert from 'node:assert/strict';
import fc from 'fast-check';
import { URL } from 'whatwg-url';
import { safeRedirect } from '@gurl/util';
import { absoluteURL } from '../support/arbitraries';

const SITE = 'https://site.example';
const SHOP = 'http://shop.example:8080';

const pieces = (...list) =>
  fc.array(fc.constantFrom(...list), { maxLength: 8 }).map((each) => each.join(''));
const tricky = pieces(
  ...'/ / / // \\ . .. %2e %2f %5c @ : ? # é 。 http: https: blob: javascript:'.split(' '),
  ...['\t', '\r\n', ' ', '\0', '\x7f', '\ud800', SITE, SHOP, 'site.example', 'other.example'],
);
const target = fc.oneof(
  tricky,
  tricky.map((rest) => `/${rest}`),
  absoluteURL,
);
const page = fc.constantFrom('/', '/a/b?c#d', '//other.example/').map((path) => SITE + path);

export const redirect = {
  'a safe redirect has an allowed origin from any page, and fits a header': fc.property(
    target,
    fc.option(page, { nil: undefined }),
    page,
    (text, base, from) => {
      const location = safeRedirect(text, { base, origins: [SHOP] });
      if (location === null) return;
      assert.match(location, /^[!-~]+$/);
      const { origin, protocol, username, password } = new URL(location, from);
      assert.ok((base ? [SITE, SHOP] : [SITE]).includes(origin));
      assert.match(protocol + username + password, /^https?:$/);
    },
  ),

  'an ordinary redirect target is kept, with its query and ref': fc.property(
    pieces('a', '/b', 'é', ' c', '%2F', '@', '?q=//x', '&r=1', '#top'),
    (rest) => {
      const { href } = new URL(`/p${rest}`, SITE);
      assert.equal(SITE + safeRedirect(`/p${rest}`), href);
      assert.equal(safeRedirect(`/p${rest}`, { base: SITE }), href);
    },
  ),
};
