export { cleanRules, formatCleaned } from './cleaned';
export { packRules } from './pack';
export { Mark, unpackRules } from './packed';
export { readRules, SuffixListError, type RuleProblem } from './reader';
export { formatRule, type Rule, type Section } from './rule';
export { readListDate } from './list-date';
