import { once } from 'node:events'
import { createServer } from 'node:net'

/** For a program that does not say which port it got from the system. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
