import type { Workload } from './workloads';

export type Answer = string | number | boolean | null | readonly Answer[];

/** Does the job for one input. The index finds whatever was made for that input beforehand. */
export type Work = (input: string, index: number) => Answer;

export interface Sides {
  ours: Work;
  peer: Work;
  /** For a peer that spells the same answer differently: brings both to one form, untimed. */
  comparable?: (answer: Answer) => unknown;
}

export interface Row {
  title: string;
  peerName: string;
  /** The kind of input to derive from the corpus, or the inputs themselves. */
  workload: Workload | string[];
  /** A function makes, untimed, what a program would already hold, such as a parsed base. */
  sides: Sides | ((inputs: string[], urls: string[]) => Sides);
}

/** An area's rows for the main table, and for the table of other ordinary uses. */
export interface Area {
  main: Row[];
  other: Row[];
}

export function against(
  peerName: string,
): (title: string, workload: Row['workload'], sides: Row['sides']) => Row {
  return (title, workload, sides) => ({ title, peerName, workload, sides });
}

/** What `work` gives, or null if it refuses its input by throwing. */
export function orNull(work: Work): Work {
  return (input, index) => {
    try {
      return work(input, index);
    } catch {
      return null;
    }
  };
}
