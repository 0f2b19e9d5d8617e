import { randomBytes } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { isIPv6, type AddressInfo } from 'node:net';
import os from 'node:os';
import { formatProblem } from '../../base/problem';
import { addApiRoutes } from './api-routes';
import { createApp, type App } from './app';
import { addPageQueries } from './page-queries';
import { addPageRoutes } from './page-routes';
import { RunCatalog } from './run-catalog';
import { addWordRoutes } from './word-routes';

export interface ServerOptions {
  folder: string;
  host: string;
  /** The first free port is used. */
  ports: number[];
  /** Names allowed in the Host header, besides `host` and the loopback names. */
  allowedHosts: string[];
  /** The folders that example lines may be read from. */
  textFolders?: string[];
}

export interface ServerInfo {
  url: string;
  /** A URL with the token, which logs a browser in. */
  link: string;
  token: string;
  isLoopback: boolean;
}

/** Serves until the process ends. */
export async function startServer(options: ServerOptions): Promise<ServerInfo> {
  const { folder, host, ports, allowedHosts, textFolders = [] } = options;
  const token = randomBytes(24).toString('hex');
  const name = ['0.0.0.0', '::'].includes(host) ? os.hostname() : host;
  const app = createApp({ token, hostNames: ['localhost', '127.0.0.1', '::1', name, ...allowedHosts].map(toUrlHost) });
  const catalog = new RunCatalog(await realpath(folder), (problem) => console.error(formatProblem(problem)));
  addApiRoutes(app, catalog);
  addWordRoutes(app, catalog);
  addPageQueries(app, catalog, await Promise.all(textFolders.map((each) => realpath(each))));
  await addPageRoutes(app, catalog, token);

  const { address, port } = await listen(app, host, ports);
  // List the runs now, so that any warning of one that is left out comes at the start.
  void catalog.list().catch(() => undefined);
  const url = `http://${toUrlHost(name)}:${port}`;
  return { url, link: `${url}/?token=${token}`, token, isLoopback: address === '::1' || address.startsWith('127.') };
}

async function listen(app: App, host: string, [port, ...others]: number[]): Promise<AddressInfo> {
  try {
    await app.listen({ host, port });
    return app.server.address() as AddressInfo;
  } catch (error) {
    if (others.length > 0 && (error as NodeJS.ErrnoException).code === 'EADDRINUSE') return listen(app, host, others);
    throw error;
  }
}

function toUrlHost(host: string): string {
  return (isIPv6(host) ? `[${host}]` : host).toLowerCase();
}
