import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { proxy } from 'hono/proxy';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Runs in the page, before its own scripts. The list outlasts a reload. */
function watchErrors(): void {
  const note = (text: unknown) => (sessionStorage['errors'] = `${sessionStorage['errors'] ?? ''}${String(text)}\n`);
  const log = console.error;
  console.error = (...parts: unknown[]) => (note(parts.map(String).join(' ')), log(...parts));
  addEventListener('error', ({ message, target }) => note(message ?? (target as Element).outerHTML), true);
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', (event) => note(`CSP: ${event.violatedDirective} ${event.blockedURI}`));
}

/**
 * The showcase, with a script in each page that collects its errors. WebKit's driver gives no console, and cannot run a
 * script before a page's own.
 */
export async function watchedSite(showcase: string) {
  const site = { url: '', kit: 'material', failedRequests: [] as string[] };
  const app = new Hono()
    .get('/watch-errors.js', (c) => c.body(`(${String(watchErrors)})()`, 200, { 'Content-Type': 'text/javascript' }))
    .all('*', async (c) => {
      const { pathname, search } = new URL(c.req.url);
      const response = await proxy(new URL(showcase).origin + pathname + search, { raw: c.req.raw });
      if (response.status >= 400) site.failedRequests.push(`${response.status} ${pathname}`);
      if (!response.headers.get('Content-Type')?.includes('text/html')) return response;
      response.headers.delete('Content-Length');
      response.headers.append('Set-Cookie', `kit=${site.kit}; Path=/`);
      const page = (await response.text()).replace('<head>', '$&<script src="/watch-errors.js"></script>');
      return new Response(page, response);
    });
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }) as Server;
  await once(server, 'listening');
  site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return Object.assign(site, { close: () => server.close().closeAllConnections() });
}
