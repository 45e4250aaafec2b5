/** A line of a combined log, from a crawler that names its own site. */
export function logged(request, referrer) {
  return `192.0.2.1 - - [19/Dec/2026:10:00:00 +0000] "${request}" 200 5 "${referrer}" "Bot (a, b; +http://bot.example/)"`;
}
