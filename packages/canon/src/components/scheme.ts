import { isSchemeCharacter } from '@gurl/common';
import { characterError, type Fault } from '../errors';
import { CLASSES, Is, toLowerCase } from '../text/classes';
import type { Writer } from '../text/writer';

const BAD_SCHEME: Fault = {
  part: 'scheme',
  explain(scheme) {
    if (scheme === '') return ['missing-scheme-non-relative-URL', 0, 'the URL has no scheme'];
    let index = 0;
    while (isSchemeCharacter(scheme.charCodeAt(index), index === 0)) index++;
    const words = index === 0 ? 'a scheme cannot start with' : 'a scheme cannot contain';
    return characterError('scheme-invalid', scheme, index, words);
  },
};

/** Lower-cases a scheme: `HTTP` becomes `http`. */
export function writeScheme(out: Writer, begin: number, end: number): void {
  const { source, output, length } = out;
  let i = begin;
  for (; i < end && isSchemeCharacter(source[i], i === begin); i++) {
    output[length + i - begin] = toLowerCase(source[i], CLASSES[source[i]]);
  }
  if (i === end && end > begin) {
    out.length += end - begin;
  } else {
    out.fail(BAD_SCHEME);
    out.escape(begin, end, Is.InUserinfoSet);
  }
}
