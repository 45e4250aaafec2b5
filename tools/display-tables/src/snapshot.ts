// The committed copy of Identifier_Status, which no npm package has as data.
import { readFileSync, writeFileSync } from 'node:fs';
import { packSet, unpackSet } from './runs';
import { SOURCE, UNICODE_VERSION } from './unicode-data';

const PATH = new URL('../data/identifier-status.txt', import.meta.url);

const title = (version: string): string =>
  `# Identifier_Status=Allowed of UTS #39, for Unicode ${version}.`;

export function writeSnapshot(isAllowed: (codePoint: number) => boolean): void {
  const { icu, node, unicode } = process.versions;
  const lines = [
    title(unicode!),
    `# Read from ICU ${icu} in Node ${node} by src/refresh.ts. Do not edit.`,
    '# © Unicode, Inc. Under the Unicode License v3, which is in packages/display/NOTICE.md.',
    '# The lengths of the runs that are restricted and allowed, by turns from U+0000.',
    '# Each is one digit in base 36, or several in brackets.',
    ...packSet(isAllowed).match(/.{1,100}/g)!,
  ];
  writeFileSync(PATH, `${lines.join('\n')}\n`);
}

export function readSnapshot(): Set<number> {
  const text = readFileSync(PATH, 'utf8');
  if (!text.startsWith(title(UNICODE_VERSION))) {
    throw new Error(`data/identifier-status.txt is of another Unicode version than ${SOURCE}`);
  }
  return unpackSet(text.replace(/#.*|\s/g, ''));
}
