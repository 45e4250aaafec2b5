import type { Output } from './output/output';
import type { System } from './system/system';

/** What one run of the command reads from and writes to. */
export interface Context {
  system: System;
  output: Output;
}
