// Decodes Punycode: RFC 3492. The `punycode` package takes longer than all the rest of an
// international URL, and cannot be bundled in part. The kernel has the encoder.
import { Char, codeAt, isDigit } from '@gurl/common';
import { adapt, Parameter, thresholdAt } from '../kernel/bootstring';

function digitOf(code: number): number {
  if (isDigit(code)) return code - Char.Zero + 26;
  return code >= Char.LowerA && code <= Char.LowerZ ? code - Char.LowerA : -1;
}

/** Section 6.2, for text in lower case. `null` unless it spells Unicode scalar values. */
export function decodePunycode(encoded: string): string | null {
  const { length } = encoded;
  const basic = Math.max(encoded.lastIndexOf('-'), 0);
  const points: number[] = [];
  for (let i = 0; i < basic; i++) {
    if (codeAt(encoded, i) >= Parameter.InitialN) return null;
    points.push(codeAt(encoded, i));
  }

  let n: number = Parameter.InitialN;
  let bias: number = Parameter.InitialBias;
  for (let read = basic > 0 ? basic + 1 : 0, index = 0; read < length; index++) {
    const before = index;
    for (let weight = 1, k: number = Parameter.Base; ; k += Parameter.Base) {
      const digit = read < length ? digitOf(codeAt(encoded, read++)) : -1;
      index += digit * weight;
      if (digit < 0 || index > Parameter.MaxDelta) return null;
      const threshold = thresholdAt(k, bias);
      if (digit < threshold) break;
      weight *= Parameter.Base - threshold;
    }
    const count = points.length + 1;
    bias = adapt(index - before, count, before === 0);
    n += (index / count) | 0;
    index %= count;
    if (n >= Parameter.NoCodePoint || (n >= Char.FirstSurrogate && n <= Char.LastSurrogate))
      return null;
    for (let i = count - 1; i > index; i--) points[i] = points[i - 1];
    points[index] = n;
  }
  return String.fromCodePoint(...points);
}
