// What the encoder and the decoder of Punycode share: RFC 3492, sections 5 and 6.1.

export const enum Parameter {
  Base = 36,
  TMin = 1,
  TMax = 26,
  Skew = 38,
  Damp = 700,
  InitialBias = 72,
  InitialN = 0x80,
  MaxDelta = 0x7fffffff,
  NoCodePoint = 0x110000,
}

export function thresholdAt(k: number, bias: number): number {
  if (k <= bias) return Parameter.TMin;
  return k - bias < Parameter.TMax ? k - bias : Parameter.TMax;
}

export function adapt(delta: number, count: number, isFirst: boolean): number {
  const span = Parameter.Base - Parameter.TMin;
  delta = isFirst ? (delta / Parameter.Damp) | 0 : delta >> 1;
  delta += (delta / count) | 0;
  let k = 0;
  for (; delta > (span * Parameter.TMax) >> 1; k += Parameter.Base) delta = (delta / span) | 0;
  return k + ((((span + 1) * delta) / (delta + Parameter.Skew)) | 0);
}
