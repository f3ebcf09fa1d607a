import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

const isLoopback = (name: string): boolean => /^(localhost|127(\.\d+){3}|::1)$/.test(name);

/**
 * Any site that the user visits can send requests to this port, and must not get the log. Its `Origin` gives it away,
 * or else its `Host`, if it has pointed a name of its own at this machine. Nobody can do that with an address.
 */
export function isWelcome({ host = '', origin }: IncomingHttpHeaders, listeningOn: string): boolean {
  if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) return false;
  const name = host
    .toLowerCase()
    .replace(/:\d+$/, '')
    .replace(/^\[(.*)\]$/, '$1');
  if (isLoopback(name)) return true;
  const ownNames = [listeningOn, hostname()].map((own) => own.toLowerCase());
  return !isLoopback(listeningOn) && (isIP(name) !== 0 || ownNames.includes(name));
}
