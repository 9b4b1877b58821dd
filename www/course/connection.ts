// Whether the LMS can be reached. Its own API cannot be trusted to say, so this asks its server for this very page.

const WAIT_MS = 8000;

/** A login that has run out answers with a redirection. */
const hostAnswers = (): Promise<boolean> =>
  fetch(location.href, { method: "HEAD", cache: "no-store", redirect: "manual", signal: AbortSignal.timeout(WAIT_MS) })
    .then((response) => response.ok)
    .catch(() => false);

export class Connection {
  /** The page has just been loaded, so a host that does not answer now never does. Then only the browser can tell. */
  #everAnswers = hostAnswers();

  async isUp(): Promise<boolean> {
    if (!navigator.onLine) return false;
    return (await this.#everAnswers) ? hostAnswers() : navigator.onLine;
  }
}
