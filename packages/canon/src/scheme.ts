import { classesOf, codeAt, Is, isLetter } from './characters';
import { describeCharacter, urlError, type URLError } from './errors';
import { writeEscaped } from './escape';
import type { CanonOutput } from './output';

/** Writes the scheme in lower case, without its colon. */
export function writeScheme(
  text: string,
  begin: number,
  end: number,
  output: CanonOutput,
): URLError | null {
  if (end <= begin) {
    return urlError('missing-scheme-non-relative-URL', 'scheme', begin, 'the URL has no scheme');
  }
  let seen = 0;
  for (let i = begin; i < end; i++) {
    const code = codeAt(text, i);
    const classes = classesOf(code);
    if (i === begin ? !isLetter(code) : (classes & Is.InScheme) === 0) {
      writeEscaped(text, begin, end, Is.InUserinfoSet, output);
      const verb = i === begin ? 'start with' : 'contain';
      const message = `a scheme cannot ${verb} ${describeCharacter(text, i)}`;
      return urlError('scheme-invalid', 'scheme', i, message);
    }
    seen |= classes;
  }
  const scheme = text.slice(begin, end);
  output.append(seen & Is.UpperCase ? scheme.toLowerCase() : scheme);
  return null;
}
