import type { Reading, Tier } from '../pattern';

/** What one line says. A header says nothing, and so has no readings. */
export interface Statement {
  readonly readings: readonly Reading[];
  /** Set for an exception, which allows in whichever list it stands. */
  readonly isException?: boolean;
  /** Set for adblock rules and hosts lines. */
  readonly tier?: Tier;
  /** Why it may not do what its author meant. */
  readonly warning?: string;
}

export const NOTHING: Statement = { readings: [] };

/** Where a rule is in its entry's text. */
export interface Position {
  readonly line: number;
  readonly begin: number;
  readonly end: number;
}

export type StatementHandler = (statement: Statement, position: Position) => void;
