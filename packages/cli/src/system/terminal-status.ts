import { setImmediate } from 'node:timers/promises';
import type { StatusLine } from './system';

const CLEAR_LINE = '\r\x1b[K';

/** It does not outlive the command. */
export class TerminalStatus implements StatusLine {
  #isShown = false;
  #catchesSignals = false;

  show(text: string): void {
    if (text !== '' && !this.#catchesSignals) this.#clearOnSignals();
    if (text !== '' || this.#isShown) process.stderr.write(CLEAR_LINE + text);
    this.#isShown = text !== '';
  }

  /** A caught signal waits for the event loop, which reading and writing files never returns to. */
  async admitSignals(): Promise<void> {
    if (this.#catchesSignals) await setImmediate();
  }

  #clearOnSignals(): void {
    this.#catchesSignals = true;
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.once(signal, () => {
        this.show('');
        // Dying of the signal, unlike an exit status, also stops a shell's loop around the command.
        process.kill(process.pid, signal);
      });
    }
  }
}
