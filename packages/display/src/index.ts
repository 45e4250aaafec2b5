export { redactText, redactURL, type RedactOptions } from './redact/redact';
