import { tokenize, type Tokens } from '@gurl/parse';
import { adopt, type GURL } from '../gurl';

/**
 * Puts canonical parts into a URL and leaves the others exactly as they are. `GURL.replace` would
 * canonicalize them again, which the Standard does not: `http://localhost/C|` keeps its host and
 * its `|` when its protocol is set to `file`.
 */
export function splice(url: GURL, changes: Partial<Tokens>): GURL {
  const parts = { ...tokenize(url.spec, () => url.parsed), ...changes };
  const { scheme, username, password, host, port, path, query, ref } = parts;
  return adopt((layout) => {
    let spec = `${scheme}:`;
    layout.schemeEnd = spec.length - 1;
    layout.hostBegin = layout.hostEnd = -1;
    if (host !== null) {
      spec += '//';
      if (username || password) spec += `${username ?? ''}${password ? `:${password}` : ''}@`;
      layout.hostBegin = spec.length;
      layout.hostEnd = (spec += host).length;
      if (port !== null) spec += `:${port}`;
    } else if (path?.startsWith('//')) {
      spec += '/.';
    }
    layout.pathBegin = spec.length;
    layout.pathEnd = (spec += path ?? '').length;
    layout.queryEnd = (spec += query === null ? '' : `?${query}`).length;
    layout.spec = ref === null ? spec : `${spec}#${ref}`;
    layout.error = null;
  });
}
