import { type FocusEvent, type KeyboardEvent, useContext, useEffect } from 'react'
import { isReversed } from '../../formats/range-order.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { sameValue } from '../../model/same-value.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { onEnter } from '../base/keys.js'
import type { Mode } from '../base/mode-switch.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { useTyping } from '../context/use-typing.js'
import { DraftCheckContext } from './draft-check.js'
import type { EditorProps } from './edit-target.js'

export interface Draft {
  texts: string[]
  /** Commits after the debounce, if the texts can be read. */
  setTexts(texts: string[]): void
  /** Commits now, or says why not. */
  settle(): boolean
  /** Why the texts cannot be read. It is set on Enter, blur or a paste, never while typing. */
  error?: string
  /** What the texts mean as the column's cells write, and as the locale does, where that differs. */
  readings?: Mode[]
  /** For the element around the fields. */
  handlers: { onKeyDown(event: KeyboardEvent): void; onBlur?(event: FocusEvent): void }
}

interface Typed {
  texts: string[]
  /** The committed condition that these texts go with. Any other discards them. */
  base: FilterModel
  /** The condition as it was before this run of typing. */
  origin: FilterModel
  commit?: () => Problem | undefined
  problem?: Problem
  /** The problem was shown in answer to Enter or Done, so closing now is giving up. */
  wasRefused?: boolean
}

/** The text of an editor's fields, and when it becomes the condition. */
export function useDraft(
  { target, onClose }: EditorProps,
  committedTexts: string[],
  read: (texts: string[]) => FilterModel | Problem,
  /** Whether a valid condition is to wait for Enter, since more typing would change it. */
  isOnTheWay?: (texts: string[], condition: FilterModel) => boolean,
): Draft {
  const { wording, scope, store } = useUi()
  const parts = useRootParts()
  const check = useContext(DraftCheckContext)
  const typing = useTyping<Typed>(({ base }) => sameValue(base, target.condition))
  const draft = typing.shown

  useBrowserLayoutEffect(() => {
    target.flush.current = () => typing.latest()?.commit?.()
    if (check) check.current = confirm
  })

  const lastTyped = useLatest(typing.latest)
  // The field's own message goes with it, so the bar must say why nothing was applied.
  useEffect(
    () => () => {
      if (check) check.current = undefined
      const last = lastTyped.current()
      if (!last || last.wasRefused || last.resets !== store.getEdits().resets) return
      const problem = last.commit?.()
      if (problem) for (const { tell } of parts.list('notice')) tell(problem.at([]))
    },
    [check, parts, store, lastTyped],
  )

  function setTexts(texts: string[]): void {
    const { base = target.condition, origin = base } = typing.latest() ?? {}
    const next: Typed = { texts, base, origin }
    const write = (condition: FilterModel): void => {
      if (!sameValue(condition, next.base)) next.base = target.write(condition) ?? next.base
    }
    const commitValid = (isFinal: boolean): Problem | undefined => {
      const condition = read(texts)
      if (condition instanceof Problem) return condition
      if (isFinal || !isOnTheWay?.(texts, condition))
        write({ ...condition, disabled: next.base.disabled })
      return undefined
    }
    next.commit = () => {
      typing.cancelWait()
      const problem = commitValid(true)
      // The "12" of "12x" was applied on the way, but was never meant.
      if (problem) write(origin)
      // Text that named an operator, such as `5..20`, gives way to that operator's own fields.
      else if (next.base.operator !== origin.operator && typing.latest() === next) {
        typing.set(undefined)
        // The field that was about to get the focus may have gone.
        if (texts.length === 2) target.refocus()
      } else Object.assign(next, { origin: next.base, commit: undefined })
      return problem
    }
    typing.set(next)
    typing.afterPause(() => commitValid(false))
  }

  function settle(): boolean {
    const problem = typing.latest()?.commit?.()
    if (!problem) return true
    typing.latest()!.problem = problem
    typing.render()
    return false
  }

  /** Not sooner: on the way from one end to the other, a range may well be reversed. */
  function showInOrder(): void {
    const last = typing.latest()
    if (!last || last.problem || !isReversed(last.base, target.column, scope.context)) return
    typing.set(undefined)
  }

  function confirm(): boolean {
    const isValid = settle()
    if (isValid) showInOrder()
    else typing.latest()!.wasRefused = true
    return isValid
  }

  return {
    texts: draft?.texts ?? committedTexts,
    setTexts,
    settle,
    error: draft?.problem && wording.issue(draft.problem.at([])),
    handlers: {
      onBlur({ currentTarget, relatedTarget }) {
        if (settle() && !currentTarget.contains(relatedTarget)) showInOrder()
      },
      onKeyDown: onEnter(() => {
        if (confirm()) onClose()
      }),
    },
  }
}
