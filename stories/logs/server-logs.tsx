import { type FiltersInput, type ServerTable, useServerTable } from 'filterbar'
import { useUrlTable } from 'filterbar/nuqs'
import { type ReactElement, useEffect, useRef } from 'react'
import { count, Page } from '../support/page.js'
import { Failure, post, useNetwork } from '../support/pretend-network.js'
import { LogLayout } from './log-layout.js'
import { listLogs } from './log-server.js'
import { type LogLine, logColumns } from './logs.js'

/** Loads more lines when it scrolls into view. After a failure it waits to be pressed. */
function More({ logs }: { logs: ServerTable<LogLine> }): ReactElement {
  const { loadMore, isLoadingMore, error } = logs
  const end = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (error) return
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) loadMore()
    })
    observer.observe(end.current!)
    return () => observer.disconnect()
  }, [loadMore, error])
  return (
    <div className="more" ref={end}>
      <button type="button" className="plain-button" onClick={loadMore}>
        {isLoadingMore ? 'Loading…' : 'More lines'}
      </button>
    </div>
  )
}

export function ServerLogs({ defaultFilters }: { defaultFilters: FiltersInput }): ReactElement {
  const [network, switches] = useNetwork()
  const logs = useServerTable({
    // An app gives its route's URL here.
    source: (params) => post(listLogs, params, network),
    columnsConfig: logColumns,
    ...useUrlTable(logColumns, { defaultFilters }),
    infinite: true,
    defaultPageSize: 50,
  })
  const average = logs.summaries?.duration?.avg
  return (
    <Page
      title="Log viewer on a server"
      about="5,000 generated lines in PGlite, loaded as you scroll. The counts, the timeline and the histogram come from SQL."
    >
      {switches}
      <LogLayout
        filter={logs.filter}
        lines={logs.rows}
        total={logs.total}
        isStale={logs.isStale}
        listKey={JSON.stringify(logs.params)}
        banner={
          <Failure error={logs.error} onRetry={logs.hasMore ? logs.loadMore : logs.refresh} />
        }
        end={logs.hasMore && <More logs={logs} />}
        summary={
          typeof average === 'number' && <span>{count(Math.round(average))} ms on average</span>
        }
      />
    </Page>
  )
}
