import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

const contentSecurityPolicy = (nonce: string) =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "font-src 'self'",
    "img-src 'self' blob: data:",
    "connect-src 'self'",
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    'trusted-types angular angular#bundler angular#components',
  ].join('; ');

const namesAFile = (path: string) => /\.\w+$/.test(path) && path !== '/index.html';

/** Serves the built files, and the application's page for every other path. */
export function pages(directory: string): Hono {
  const files = serveStatic({ root: directory });
  return new Hono()
    .use(compress())
    .get('*', (c, next) => (namesAFile(c.req.path) ? files(c, next) : next()))
    .get('*', async (c) => {
      if (namesAFile(c.req.path)) return c.notFound();
      const nonce = randomBytes(16).toString('base64');
      const page = await readFile(join(directory, 'index.html'), 'utf8');
      return c.html(page.replaceAll('__CSP_NONCE__', nonce), 200, {
        'Content-Security-Policy': contentSecurityPolicy(nonce),
        'Cache-Control': 'no-store',
      });
    });
}
