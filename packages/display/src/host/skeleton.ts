// Skeletons (UTS #39, section 4): two names that look alike have the same one.
import { Char, pointAt } from '@gurl/common';
import { ACCENTS, CONFUSABLES } from '../generated/display-tables';

/**
 * Pairs of a letter and the Latin one that it passes for in a name, where Unicode's data has none or
 * another: small capitals, and Cyrillic and Greek letters that look like them.
 */
const NEAR_LETTERS = 'ӏlᴀaʙbвbьbᴅdᴇeεeɢgʜhнhᴊjᴋkĸkкkκkʟlᴍmмmɴnпnηnᴘpʀrᴛtтtτtωwшwχx';

const JOINERS = /[\u200c\u200d]/g;

let prototypes: Map<number, string> | undefined;

function unpackPrototypes(): Map<number, string> {
  const map = new Map<number, string>();
  for (const group of CONFUSABLES.split(' ')) {
    const [skeleton, ...distances] = group.split(',');
    let point = 0;
    for (const distance of distances) map.set((point += parseInt(distance, 36)), skeleton);
  }
  return map;
}

/** Without accents or case: `exämp1e` and `example` both give `exarnple`. */
export function skeletonOf(name: string): string {
  prototypes ??= unpackPrototypes();
  if (/[^\0-\x7f]/.test(name))
    name = name.normalize('NFD').replace(ACCENTS, '').replace(JOINERS, '');
  let skeleton = '';
  let copied = 0;
  for (let i = 0; i < name.length; i++) {
    const point = pointAt(name, i);
    const prototype = prototypes.get(point);
    if (prototype === undefined) continue;
    skeleton += name.slice(copied, i) + prototype;
    copied = i + (point > Char.LastSingleUnit ? 2 : 1);
  }
  return skeleton + name.slice(copied);
}

/** The name with the letters of `NEAR_LETTERS` read as Latin. */
export function readAsLatin(name: string): string {
  return name.replace(/[^\0-\x7f]/g, (letter) => {
    const index = NEAR_LETTERS.indexOf(letter);
    return index < 0 ? letter : NEAR_LETTERS[index + 1];
  });
}
