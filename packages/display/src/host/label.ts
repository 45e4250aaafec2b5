import { Char, pointAt } from '@gurl/common';
import { propertiesOf } from './properties';

/** One label in Unicode, as the rules read it. */
export interface Label {
  text: string;
  points: number[];
  /** The `Property` bits of each code point. */
  properties: number[];
  /** The bits that any of them has. */
  union: number;
}

export function readLabel(text: string): Label {
  const label: Label = { text, points: [], properties: [], union: 0 };
  for (let i = 0; i < text.length; i++) {
    const point = pointAt(text, i);
    if (point > Char.LastSingleUnit) i++;
    const properties = propertiesOf(point);
    label.points.push(point);
    label.properties.push(properties);
    label.union |= properties;
  }
  return label;
}
