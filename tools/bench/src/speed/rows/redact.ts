// The peer hides only a password, UUIDs and npm's tokens, so each side is asked only whether the
// planted password is gone. The peer is for Node alone.
import { createRequire } from 'node:module';
import { redactURL } from '@gurl/display';
import { against, type Area, type Row } from '../row';

const peer = createRequire(import.meta.url)('@npmcli/redact') as { redact(text: string): string };

const PASSWORD = 'correct-horse';

function row(title: string, spoil: (url: string) => string): Row {
  return against('@npmcli/redact')(`redactURL: ${title}`, 'web', (inputs) => {
    // Joined strings are slower to read than flat ones.
    const texts = JSON.parse(JSON.stringify(inputs.map(spoil))) as string[];
    return {
      ours: (_, i) => redactURL(texts[i]),
      peer: (_, i) => peer.redact(texts[i]),
      comparable: (answer) => String(answer).includes(PASSWORD),
    };
  });
}

export const redact: Area = {
  main: [],
  other: [
    row('ordinary URLs', (url) => url),
    row('with a password', (url) => url.replace('//', `//ann:${PASSWORD}@`)),
  ],
};
