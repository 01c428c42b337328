import { type ClipboardEvent, useEffect, useRef, useState } from 'react'
import type { Operator } from '../../columns/column-type.js'
import type { ColumnOption } from '../../columns/config.js'
import { fitToCount } from '../../columns/operators.js'
import { typedOption } from '../../formats/query/typed/typed-option.js'
import { excerpt } from '../../model/problem.js'
import { useLatest } from '../../react/use-latest.js'
import { isBlank } from '../../values/fold.js'
import { editorsTable } from '../../wording/editors-table.js'
import { pastedCells } from '../base/pasted-cells.js'
import { useUi } from '../context/filter-ui.js'
import { lookUpNames } from '../context/look-up-names.js'
import { labelKeyOf } from '../context/remote-labels.js'
import type { EditTarget } from './edit-target.js'

const LISTED_NAMES = 10

export interface PastedOptions {
  onPaste(event: ClipboardEvent): void
  /** Names what was not found, until `dismiss`. */
  message?: string
  dismiss(): void
}

/** Ticks the options that pasted lines or cells name, by label or by value. */
export function usePastedOptions(
  target: EditTarget,
  operator: Operator,
  listed: readonly ColumnOption[],
): PastedOptions {
  const ui = useUi()
  const say = ui.wording.from(editorsTable)
  const [message, setMessage] = useState<string>()
  const latest = useLatest({ target, operator })
  const request = useRef<AbortController>(undefined)
  useEffect(() => () => request.current?.abort(), [])

  function tick(names: string[], options: readonly ColumnOption[]): void {
    const { target, operator } = latest.current
    const found = names.map((name) => typedOption(name, options))
    const values = found.filter((value) => typeof value === 'string')
    const missing = names.filter((_, index) => typeof found[index] !== 'string')
    const more =
      missing.length > LISTED_NAMES ? ` +${ui.wording.number(missing.length - LISTED_NAMES)}` : ''
    const listedNames = missing.slice(0, LISTED_NAMES).map(excerpt).join(', ')
    setMessage(missing.length > 0 ? say('notFound', { names: listedNames + more }) : undefined)
    if (values.length === 0) return
    const all = [...target.condition.values, ...values.filter((value) => !isBlank(value))]
    const name = (fitToCount(target.column, operator, all.length) ?? operator).name
    target.write(
      { ...target.condition, operator: name, values: all },
      target.withEmpty || values.some(isBlank),
    )
  }

  /** `whole` is the line that the names are parts of, which may be an option itself. */
  async function tickRemote(names: string[], whole: string[]): Promise<void> {
    request.current?.abort()
    request.current = new AbortController()
    const { signal } = request.current
    setMessage(say('loading'))
    try {
      await lookUpNames(target.column, [...whole, ...names], ui, signal)
      const options = ui.labels.list(labelKeyOf(target.column))
      const isOne = whole.some((line) => typedOption(line, options) !== undefined)
      if (!signal.aborted) tick(isOne ? whole : names, options)
    } catch {
      if (!signal.aborted) setMessage(ui.say('loadFailed'))
    }
  }

  return {
    message,
    dismiss: () => setMessage(undefined),
    onPaste(event) {
      const cells = pastedCells(event.clipboardData.getData('text'))
      // One line may be a list too, unless it is an option's own name, such as "Paris, France".
      const parts =
        cells.length === 1 && typedOption(cells[0]!, listed) === undefined
          ? cells[0]!.split(/ *[,;] */).filter(Boolean)
          : []
      const isRemote = Boolean(target.column.loadOptions)
      const isList =
        parts.length > 1 &&
        (isRemote || parts.some((part) => typedOption(part, listed) !== undefined))
      if (!isList && cells.length < 2) return
      const names = [...new Set(isList ? parts : cells)]
      event.preventDefault()
      if (isRemote) tickRemote(names, isList ? cells : [])
      else tick(names, listed)
    },
  }
}
