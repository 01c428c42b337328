import { useEffect, useState } from 'react'
import { type FiltersState, SEARCH_ID } from '../../model/filters.js'
import { conditionsIn } from '../../model/tree.js'
import { inNextTask } from '../base/next-task.js'
import { useUi } from '../context/filter-ui.js'

type Reader = typeof import('../../formats/query/read-query.js')

let reader: Reader | undefined

/**
 * Gives the filters in some text, if it is a valid query that names a column. The parser loads when
 * the menu first opens; text pasted before that is offered as a row once it has.
 */
export function useQueryReader(): (text: string) => FiltersState | undefined {
  const { scope, wording } = useUi()
  const [, setLoaded] = useState(Boolean(reader))
  useEffect(() => {
    const load = async (): Promise<void> => {
      reader ??= await import('../../formats/query/read-query.js').catch(() => undefined)
      setLoaded(Boolean(reader))
    }
    return inNextTask(load)
  }, [])
  return (text) => {
    const read = reader?.readQueryText(text, { ...scope, fallbackLocale: wording.locale })
    const namesColumn =
      read && conditionsIn(read.filters).some((condition) => condition.columnId !== SEARCH_ID)
    return namesColumn && read.issues.length === 0 ? read.filters : undefined
  }
}
