import type { MiddlewareHandler } from 'hono';
import { getCookie } from 'hono/cookie';
import { setTimeout } from 'node:timers/promises';

const SLOW_MS = 1500;

/** Makes the API slow or failing for the one client whose `server-mode` cookie asks for it. */
export const serverMode: MiddlewareHandler = async (c, next) => {
  const mode = getCookie(c, 'server-mode');
  if (mode === 'failing') return c.json({ error: 'The server is switched to failing.' }, 503);
  if (mode === 'slow') await setTimeout(SLOW_MS);
  return next();
};
