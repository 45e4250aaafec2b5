/**
 * A canonical URL and where its parts are. `hostBegin` and `hostEnd` are -1 when there is no host.
 *
 *     https://user:pass@example.com:8080/path?query#ref
 *          |            |          |    |    |     |
 *          schemeEnd    hostBegin  |    |    |     queryEnd
 *                            hostEnd    |    pathEnd
 *                                       pathBegin
 */
export interface URLLayout {
  /** The URL that the offsets point into. */
  spec: string;
  /** Where the scheme's colon is. */
  schemeEnd: number;
  /** Where the host begins, or -1 when there is none. */
  hostBegin: number;
  /** Just past the host, or -1 when there is none. */
  hostEnd: number;
  /** Where the path begins. */
  pathBegin: number;
  /** Just past the path, where a query's `?` would be. */
  pathEnd: number;
  /** Just past the query, where a ref's `#` would be. It is `pathEnd` when there is no query. */
  queryEnd: number;
}
