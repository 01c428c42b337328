import { test as base, expect } from '@playwright/test'
import { fixtureUrl } from '../support'
import { type Send, type Session, withSession } from './session'
import { findAll, option, part, type Target, testId } from './targets'

// WebDriver's codes for them.
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
}

const POLL = { intervals: [20, 50, 100] }
const DOWN = { type: 'pointerDown', button: 0 }
const UP = { type: 'pointerUp', button: 0 }

const stroke = (keys: string[]): object[] => [
  ...keys.map((value) => ({ type: 'keyDown', value })),
  ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
]

/** Runs in the page. The middle of an element, if it is at rest and nothing covers it. */
function middleOf([element]: Element[]): { x: number; y: number } | undefined {
  if (!element || document.getAnimations().some(({ playState }) => playState === 'running')) return
  element.scrollIntoView({ block: 'nearest' })
  const { left, top, width, height } = element.getBoundingClientRect()
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)]
  return element.contains(document.elementFromPoint(x, y)) ? { x, y } : undefined
}

/** Runs in the page. */
function collectFaults(): void {
  window.faults = []
  addEventListener('error', ({ message }) => window.faults.push(message))
  addEventListener('unhandledrejection', ({ reason }) => window.faults.push(`${reason}`))
  console.error = console.warn = (...parts) => window.faults.push(parts.join(' '))
}

/** Someone with a real keyboard and mouse. Each action waits for its target, and each check for its value. */
export class User {
  private faults: string[] = []

  constructor(private send: Send) {}

  /** What `reader` makes of a target's elements. It runs in the page. */
  read<Value>(target: Target, reader: (elements: HTMLElement[]) => Value): Promise<Value> {
    const script = `return (${reader})((${findAll})(arguments[0]))`
    return this.send('/execute/sync', { script, args: [target] })
  }

  /** The errors and warnings of the pages so far, from the time that each had loaded. */
  async takeFaults(): Promise<string[]> {
    const script = 'return window.faults?.splice(0) ?? []'
    const latest = await this.send<string[]>('/execute/sync', { script, args: [] })
    return [...this.faults.splice(0), ...latest]
  }

  private async open(path: string, sign: Target): Promise<void> {
    this.faults = await this.takeFaults()
    await this.send('/url', { url: process.env.E2E_URL + path })
    await this.send('/execute/sync', { script: `(${collectFaults})()`, args: [] })
    await expect
      .poll(() => this.read(sign, ({ length }) => length), { ...POLL, timeout: 60_000 })
      .toBeGreaterThan(0)
  }

  openStory = (id: string): Promise<void> =>
    this.open(`/iframe.html?id=${id}`, { css: 'main.page' })

  openFixture = (settings: object = {}): Promise<void> =>
    this.open(fixtureUrl(settings), testId('rows'))

  /** Opens a column's editor from the menu. */
  async openEditor(column: string): Promise<void> {
    await this.click(part('trigger'))
    await this.click(option(column))
    await this.sees(part('page-title'), column)
  }

  private async moveTo(target: Target, right = 0): Promise<object> {
    let point = null
    const find = async (): Promise<unknown> => (point = await this.read(target, middleOf))
    await expect.poll(find, { ...POLL, message: `reach ${JSON.stringify(target)}` }).toBeTruthy()
    return { type: 'pointerMove', x: point.x + right, y: point.y, duration: 0 }
  }

  private act(type: 'pointer' | 'key', actions: object[]): Promise<void> {
    return this.send('/actions', { actions: [{ type, id: type, actions }] })
  }

  async hover(target: Target): Promise<void> {
    await this.act('pointer', [await this.moveTo(target)])
  }

  async click(target: Target): Promise<void> {
    await this.act('pointer', [await this.moveTo(target), DOWN, UP])
  }

  async drag(target: Target, right: number): Promise<void> {
    const path = [this.moveTo(target), this.moveTo(target, right / 2), this.moveTo(target, right)]
    const [start, ...rest] = await Promise.all(path)
    await this.act('pointer', [start, DOWN, ...rest, UP])
  }

  /** Keys by name, one after the other: `press('Control+a', 'Backspace')`. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords)
      await this.act('key', stroke(chord.split('+').map((key) => KEYS[key] ?? key)))
  }

  async type(text: string): Promise<void> {
    for (const letter of text) await this.act('key', stroke([letter]))
  }

  /** The target's elements have these texts, or as fields these values. With none, it is absent. */
  async sees(target: Target, ...texts: string[]): Promise<void> {
    const read = (): Promise<string[]> =>
      this.read(target, (elements) =>
        elements.map((element) =>
          (element.matches('input, select') ? element.value : element.textContent)
            .replace(/\s+/g, ' ')
            .trim(),
        ),
      )
    await expect.poll(read, { ...POLL, message: JSON.stringify(target) }).toEqual(texts)
  }

  async hasFocusOn(target: Target): Promise<void> {
    const read = (): Promise<boolean> =>
      this.read(target, ([element]) => element === document.activeElement)
    await expect.poll(read, { ...POLL, message: `focus on ${JSON.stringify(target)}` }).toBe(true)
  }
}

/** Every test fails on an error or a warning in the page. One that fails leaves a screenshot. */
export const test = base.extend<{ user: User }, { session: Session }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  session: [({}, use) => withSession(use), { scope: 'worker' }],
  user: async ({ session }, use, info) => {
    const user = new User(session.send)
    await use(user)
    if (info.status === 'failed') session.screenshot(info.outputPath('failure.png'))
    expect(await user.takeFaults()).toEqual([])
  },
})
