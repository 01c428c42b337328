import { act, cleanup, renderHook } from '@testing-library/react'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { createLoader, createSerializer } from 'nuqs/server'
import { vi } from 'vitest'

// Each place where a filter is kept, through public names alone, so that either version can write
// or open it. `open` gives `{ filters, issues }`.

const parse = ({ 'filterbar/core': core }, text, columns, context) =>
  core.parseFilters(text, columns, context)

const parsersOf = (version, columns, context) => ({
  filters: version['filterbar/nuqs/server'].parseAsFilters(columns, context),
})

const writeLink = (version, filters, columns, context) =>
  createSerializer(parsersOf(version, columns, context))({ filters: { filters, issues: [] } })

async function withHook(useHook, use, wrapper?) {
  const { result } = await act(async () => renderHook(useHook, { wrapper }))
  try {
    return await use(result)
  } finally {
    cleanup()
  }
}

function useViews({ filterbar }, columnsConfig, context, defaultFilters?, options?) {
  const filter = filterbar.useDataTableFilters({
    data: NO_ROWS,
    columnsConfig,
    defaultFilters,
    ...context,
  })
  return {
    filter,
    saved: filterbar.useSavedViews(filter.actions, { storage: 'my table: 1', ...options }),
  }
}
const NO_ROWS = []

export const stores = {
  'a link, on the server': {
    write: writeLink,
    open: (version, link, columns, context) =>
      createLoader(parsersOf(version, columns, context))(new URL(link, 'http://localhost')).filters,
  },
  'a link, in the page': {
    write: writeLink,
    open: (version, link, columns, { timeZone }) =>
      withHook(
        () => version['filterbar/nuqs'].useUrlFilters(columns, { timeZone }),
        ({ current }) => current,
        withNuqsTestingAdapter({ searchParams: new URL(link, 'http://localhost').search }),
      ),
  },
  'shared JSON': {
    write: ({ 'filterbar/core': core }, state, columns, context) =>
      JSON.stringify(core.toFilterJSON(state, columns, context)),
    open: parse,
  },
  'state JSON, parsed': { write: (_, state) => JSON.stringify(state), open: parse },
  'state JSON, given to the store': {
    write: (_, state) => JSON.stringify(state),
    open: ({ 'filterbar/core': core }, text, columnsConfig, context) =>
      core
        .createFilterStore({
          data: NO_ROWS,
          columnsConfig,
          defaultFilters: JSON.parse(text),
          ...context,
        })
        .getSnapshot(),
  },
  'a saved view': {
    write: (version, state, columns, context) =>
      withHook(
        () => useViews(version, columns, context, state),
        async (hook) => {
          localStorage.clear()
          await act(() => hook.current.saved.create('Mine'))
          return Object.entries(localStorage)
        },
      ),
    open(version, items, columns, context) {
      localStorage.clear()
      for (const [key, text] of items) localStorage.setItem(key, text)
      return withHook(
        () => useViews(version, columns, context),
        async (hook) => {
          const { views, problems, open } = hook.current.saved
          const issues = await act(async () => open(views.find(({ name }) => name === 'Mine').id))
          return { filters: hook.current.filter.filters, issues: [...problems, ...issues] }
        },
      )
    },
  },
}

/** Runs `use` on the saved views that are in localStorage now. */
export const withViews = (version, columns, { defaultFilters, ...options }, use) =>
  withHook(() => useViews(version, columns, {}, defaultFilters, options), use)

const NO_COLUMNS = []

const withUrlTable = (version, prefix, adapter, use) =>
  withHook(
    () => version['filterbar/nuqs'].useUrlTable(NO_COLUMNS, { prefix }),
    use,
    withNuqsTestingAdapter(adapter),
  )

/** What a server table's link holds beside its filters. */
export const tableLink = {
  write(version, paging, prefix) {
    const onUrlUpdate = vi.fn()
    return withUrlTable(version, prefix, { onUrlUpdate }, async ({ current }) => {
      await act(async () => current.onPagingChange(paging))
      const [update] = await vi.waitUntil(() => onUrlUpdate.mock.lastCall, 60_000)
      return update.queryString
    })
  },
  open: (version, searchParams, prefix) =>
    withUrlTable(version, prefix, { searchParams }, ({ current }) => current.paging),
}
