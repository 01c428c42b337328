import type { PageQuestion } from '../../../formats/table/read-params.js'
import {
  type Answer,
  type Answerer,
  pendingAnswer,
  type QueryTableResult,
  resultOf,
} from '../../table/answer.js'
import { pendingCursorPage } from '../../table/cursor-page.js'
import type { Call, Pending } from '../../table/request.js'
import { pendingCounts } from './counts.js'
import { pendingCountsWithout } from './counts-without.js'
import { pendingHistograms } from './histograms.js'
import { pendingOptions } from './option-search.js'
import { pendingPage } from './page.js'
import { planFor, type Selection } from './selection.js'
import type { Table } from './table.js'
import type { TableScope } from './table-options.js'
import { pendingTotals } from './totals.js'
import { walkOf } from './walk.js'

/** All that is about the matching rows as a whole, and so is the same on every page. */
function pendingFigures(selection: Selection): Pending<Partial<Answer>>[] {
  const { counting, summaries, histograms } = selection.table
  const hasFacets = counting.fields.length > 0
  return [
    hasFacets ? pendingCounts(selection) : async () => ({ faceted: {} }),
    ...(summaries.length > 0 || !hasFacets ? [pendingTotals(selection)] : []),
    ...(histograms.length > 0 ? [pendingHistograms(selection)] : []),
  ]
}

function pendingPageWithFigures(selection: Selection, question: PageQuestion): Pending<Answer> {
  const readers = [
    question.cursor === undefined
      ? pendingPage(selection, question)
      : pendingCursorPage(selection, question, walkOf(selection, question.sort)),
    ...(question.wantsCounts ? pendingFigures(selection) : []),
  ]
  return async () => Object.assign({}, ...(await Promise.all(readers.map((read) => read()))))
}

const ANSWERER: Answerer<Selection> = {
  page: pendingPageWithFigures,
  options: pendingOptions,
  countsWithout: pendingCountsWithout,
}

export async function answer<TRow, TCursor>(
  table: Table,
  call: Call<TableScope>,
): Promise<QueryTableResult<TRow, TCursor>> {
  return resultOf(await planFor(table, call, (selection) => pendingAnswer(selection, ANSWERER)))
}
