import picocolors from 'picocolors';

const { NO_COLOR, TERM } = process.env;

export const colors = picocolors.createColors(
  process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb',
);
