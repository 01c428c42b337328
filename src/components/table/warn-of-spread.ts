import { warnOnce } from '../../model/warn-once.js'

/** React's development build walks each changed prop for its profiler: here, every row for every cell. */
export function warnOfSpread(component: string, props: object): void {
  if ('filteredData' in props)
    warnOnce(
      `pass <${component}> only actions={filter.actions}. Spreading all of the hook's result into every cell can freeze a development build.`,
    )
}
