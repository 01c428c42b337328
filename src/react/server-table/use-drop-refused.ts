import { type Dispatch, type SetStateAction, useEffect } from 'react'
import type { TablePaging } from '../../formats/table/exchange.js'
import { refusedPart } from '../../formats/table/refused-part.js'
import type { FilterIssue } from '../../model/issue.js'
import { isChosen, type PagingActions, type PagingOptions, type Position } from './use-paging.js'

/** Why a part of the paging was dropped. It is shown until the filters change, or another choice has worked. */
export interface Dropped {
  topic: string
  part: keyof TablePaging
  issue: FilterIssue
}

interface Request {
  refusals: readonly FilterIssue[]
  topic: string
  position: Position
  options: PagingOptions
  isAnswered: boolean
  actions: PagingActions
}

/** A stale link's sort or page size must not be a dead end: no control on the page may be able to change it. */
export function useDropRefused(
  [dropped, setDropped]: [Dropped[], Dispatch<SetStateAction<Dropped[]>>],
  { refusals: [issue], topic, position, options, isAnswered, actions }: Request,
): void {
  const stillTrue = dropped.filter(
    (one) => one.topic === topic && !(isAnswered && isChosen(one.part, position, options)),
  )
  if (stillTrue.length < dropped.length) setDropped(stillTrue)

  const refused = issue && refusedPart(issue)
  const part = refused && isChosen(refused, position, options) ? refused : undefined
  useEffect(() => {
    if (!part || !issue) return
    setDropped((last) => [...last.filter((one) => one.part !== part), { topic, part, issue }])
    actions.drop(part)
  }, [part, issue, topic, actions, setDropped])
}
