import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, describe, expect, test, vi } from 'vitest'

describe.runIf(process.platform === 'linux')('.ci/together', () => {
  const together = resolve('.ci/together')
  const cwd = mkdtempSync(join(tmpdir(), 'filterbar-together-'))
  afterAll(() => rmSync(cwd, { recursive: true }))
  const run = (...commands: string[]) =>
    spawnSync(together, commands, { cwd, encoding: 'utf8', timeout: 60_000 })

  test('a step can wait for a later one', () => {
    expect(run('until [ -e sign ]; do sleep 0.1; done', 'touch sign').status).toBe(0)
  })

  test('a failure in any step fails it, and all output is shown', () => {
    const steps = ['expr 1 + 1 >&2; false; true', 'sleep 0.2; expr 2 + 2']
    for (const order of [steps, steps.toReversed()]) {
      const { status, stdout } = run(...order)
      expect(status).toBe(1)
      expect(stdout.split('\n')).toEqual(expect.arrayContaining(['2', '4', `Failed: ${steps[0]}`]))
    }
  })

  test('an interruption ends what the steps have started', async () => {
    const child = spawn(together, [`sh -c 'sleep 0.5; echo $$ >pid; exec sleep 100'; true`], {
      cwd,
    })
    const pid = await vi.waitUntil(
      () => Number(readFileSync(join(cwd, 'pid'), { encoding: 'utf8', flag: 'a+' })),
      60_000,
    )
    child.kill()
    await once(child, 'exit')
    expect(() => process.kill(pid, 0)).toThrow('ESRCH')
  })
})
