'use client'

import { toFilterJSON } from '../../formats/filter-json.js'
import { useIsHydrated } from '../../react/use-is-hydrated.js'
import { builderTable } from '../../wording/builder-table.js'
import { onDemand, useOnDemand } from '../base/on-demand.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useBuilder } from './builder-context.js'

// It checks its text with the reader of typing, which is large.
const writer = /* @__PURE__ */ onDemand(() => import('../../formats/query/write-query.js'))

/** The filter as query text and as JSON. Absent while there is none. */
export const Preview = /* @__PURE__ */ definePart<'dl'>(
  'Builder.Preview',
  function usePreview(given, ref) {
    useBuilder('Builder.Preview')
    const { top, editedFilters, snapshot, wording } = useUi()
    const { loaded } = useOnDemand(writer)
    const toQuery = useIsHydrated() ? loaded?.toQuery : undefined
    if (top.nodes.length === 0) return null
    const say = wording.from(builderTable)
    const formats = [
      [say('queryText'), toQuery?.(editedFilters, snapshot.columns) ?? '…'],
      [say('json'), JSON.stringify(toFilterJSON(editedFilters, snapshot.columns))],
    ]
    return (
      <PartElement as="dl" name="builder-preview" given={given} refs={[ref]}>
        {formats.map(([name, text]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd dir="ltr">{text}</dd>
          </div>
        ))}
      </PartElement>
    )
  },
)
