import { type ReactElement, useState } from 'react'
import { VISUALLY_HIDDEN } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { WhereMembers } from './nodes.js'
import { WhereRoot } from './where-root.js'

/** The conditions in a related column's editor. */
export function Where(): ReactElement {
  const { props, say } = useUi()
  const [announcement, announce] = useState('')
  return (
    <WhereRoot label={say('filters')} announce={announce}>
      {props.relatedContent ?? <WhereMembers />}
      <div role="status" style={VISUALLY_HIDDEN}>
        {announcement}
      </div>
    </WhereRoot>
  )
}
