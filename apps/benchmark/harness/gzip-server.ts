import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export interface GzipServer {
  readonly url: string;
  /** The length of every body so far. */
  bytesSent(): number;
  close(): void;
}

/** Serves a built application from memory, on a free loopback port. All is compressed before the first request. */
export async function serveGzipped(folder: string): Promise<GzipServer> {
  const names = readdirSync(folder).filter((name) => extname(name) in TYPES);
  const bodies = new Map(names.map((name) => [name, gzipSync(readFileSync(join(folder, name)), { level: 9 })]));
  let sent = 0;
  const server = createServer((request, response) => {
    const name = request.url?.slice(1) || 'index.html';
    const body = bodies.get(name);
    if (!body) return void response.writeHead(404).end();
    sent += body.length;
    const headers = { 'content-type': TYPES[extname(name)], 'content-encoding': 'gzip', 'content-length': body.length };
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    bytesSent: () => sent,
    close: () => void server.close(),
  };
}
