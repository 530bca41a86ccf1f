import type { HttpStub, Scenario } from 'signal-forms-runtime/testing';

export interface Rehearsal {
  readonly scenario: Scenario;
  /** Why it does not pass. */
  readonly failure?: string;
}

const MOST_ADDED_STUBS = 50;

/**
 * Plays a recording as the command will, and adds the stubs that it lacks. A scenario waits after each step, so it asks
 * what a quick user left no time for. Only a GET is made up for with `get`: any other request might change something.
 */
export async function rehearse(recorded: Scenario, get: (url: string) => Promise<unknown>): Promise<Rehearsal> {
  const { runScenario } = await import('signal-forms-runtime/testing');
  let scenario = recorded;
  for (let added = 0; ; added++) {
    const failure = (await runScenario(scenario)).cases[0].failures.at(0)?.message;
    const [, method, url] = /^no stub in "http" answers (\S+) (.*)\.$/s.exec(failure ?? '') ?? [];
    if (!url || added === MOST_ADDED_STUBS) return { scenario, failure };
    const { http = [] } = scenario;
    const like = http.findLast((stub) => stub.method === method && stub.url === url);
    const stub: HttpStub =
      method === 'GET'
        ? await get(url).then(
            (reply) => ({ url, method, reply }),
            (error: { status?: number }) => ({ url, method, status: error.status || 503 }),
          )
        : { ...(like ?? { url, method, status: 503 }), body: undefined };
    scenario = { ...scenario, http: [...http, stub] };
  }
}
