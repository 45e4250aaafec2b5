import { readFile } from 'node:fs/promises';

const TIMEOUT_MS = 60_000;

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export function isURL(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** The text of a URL or a file, with LF line endings and no byte-order mark. */
export async function readSource(source: string): Promise<string> {
  try {
    const bytes = await (isURL(source) ? download(source) : readFile(source));
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    const { message, cause } = error as Error;
    const detail = cause instanceof Error ? ` (${cause.message})` : '';
    throw new Error(`cannot read ${source}: ${message}${detail}`, { cause: error });
  }
}
