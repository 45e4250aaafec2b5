/** A copy to keep. A line is a slice of its whole chunk of input, and would keep that alive. */
export function detach(text: string): string {
  return Buffer.from(text).toString();
}
