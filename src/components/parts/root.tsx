'use client'

import { componentOnDemand } from '../base/on-demand.js'
import { definePart } from '../base/part.js'
import { WhereContext } from '../context/opened-in.js'
import { PlainRoot, type RootProps } from './plain-root.js'

export type { RootProps }

const Where = /* @__PURE__ */ componentOnDemand(
  async () => (await import('../builder/where.js')).Where,
)

/** Connects the parts inside it to the hook. */
export const Root = /* @__PURE__ */ definePart<'div', RootProps>(
  'Root',
  function useRoot(props, ref) {
    return (
      <WhereContext.Provider value={Where}>
        <PlainRoot {...props} ref={ref} />
      </WhereContext.Provider>
    )
  },
)
