export { URLSearchParams } from './whatwg/search-params';
export { URL, type InvalidURLError } from './whatwg/url';
