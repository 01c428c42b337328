import type { ColumnConfig } from '../../columns/config.js'
import type { Problem } from '../../model/problem.js'
import { isHarmless, unsupportedKey } from '../stray-keys.js'

/** A node's keys, in any spelling. Each is taken as it is understood, so that any other stands out. */
export class Keys {
  #rest: { key: string; name: string; value: unknown }[]

  constructor(node: object) {
    this.#rest = Object.entries(node)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => ({ key, name: key.toLowerCase(), value }))
  }

  has(name: string): boolean {
    return this.#rest.some((entry) => entry.name === name)
  }

  /** The value of the first of these keys that the node has. */
  take(...names: string[]): unknown {
    const wanted = names.find((name) => this.has(name))
    return this.takeWhere((name) => name === wanted)
  }

  /** Takes the key only if it has this value. */
  takeIf(wanted: string, expected: unknown): boolean {
    return this.takeWhere((name, value) => name === wanted && value === expected) !== undefined
  }

  /** The value of the first key that fits. */
  takeWhere(fits: (name: string, value: unknown) => boolean): unknown {
    const found = this.#rest.find(({ name, value }) => fits(name, value))
    this.#rest = this.#rest.filter((entry) => entry !== found)
    return found?.value
  }

  dropAll(fits: (name: string, value: unknown) => boolean): void {
    this.#rest = this.#rest.filter(({ name, value }) => !fits(name, value))
  }

  /** The first key left over that is not harmless. `implied` is as for `isHarmless`. */
  unexplained(implied?: ColumnConfig): Problem | undefined {
    const stray = this.#rest.find(({ key, value }) => !isHarmless(key, value, implied))
    return stray && unsupportedKey(stray.key)
  }
}
