import { createContext, type RefObject } from 'react'

/** Where an editor leaves the function that commits its text or says why not, for a sheet's Done button. */
export const DraftCheckContext = /* @__PURE__ */ createContext<
  RefObject<(() => boolean) | undefined> | undefined
>(undefined)
