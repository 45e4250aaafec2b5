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
  spec: string;
  schemeEnd: number;
  hostBegin: number;
  hostEnd: number;
  pathBegin: number;
  pathEnd: number;
  queryEnd: number;
}
