import type { Meta, StoryObj } from '@storybook/react-vite'
import { createColumnConfigHelper, DataTableFilter, toQuery, useDataTableFilters } from 'filterbar'
import { createFilterPrompt } from 'filterbar/ask'
import { type ReactElement, useState } from 'react'
import { createRandom } from './data/random.js'
import { Code, Page } from './support/page.js'

const AGENTS = ['Agent A', 'Agent B', 'Agent C']
const { next, pick } = createRandom(31)
const calls = Array.from({ length: 2000 }, () => ({
  agent: pick(AGENTS),
  outcome: pick(['Solved', 'Escalated', 'Dropped']),
  length: Math.round(20 + next() * next() * 5400),
  started: Date.now() - next() * 500 * 86_400_000,
}))

const col = createColumnConfigHelper<(typeof calls)[number]>()
const columnsConfig = [
  col.option().id('agent').build(),
  col.option().id('outcome').build(),
  col.duration('s').id('length').build(),
  col.date().id('started').fiscalYearStart(4).build(),
] as const

const SCRIPTED = 'long calls that went badly'
const SCRIPT = [
  { field: 'length', operator: 'greater_than', values: [1800] },
  { field: 'outcome', operator: 'is_any_of', values: ['Escalated', 'Dropped'] },
]

/** Stands in for a route that calls a model. It knows one sentence. */
async function scriptedAnswer(sentence: string): Promise<unknown> {
  await new Promise((resolve) => setTimeout(resolve, 800))
  const isKnown = sentence.toLowerCase() === SCRIPTED
  return { filters: isKnown ? SCRIPT : [], notUnderstood: isKnown ? '' : sentence }
}

function Calls(): ReactElement {
  const [me, setMe] = useState(AGENTS[0])
  const filter = useDataTableFilters({ data: calls, columnsConfig, variables: { me } })
  const prompt = createFilterPrompt(filter.columns, filter.context)
  return (
    <Page
      title="Sentences"
      about={`In the menu, type “length over 1h 10m”, “fiscal year to date”, “agent is me” or “${SCRIPTED}”. The last is answered from a script, in place of a model. The rows are generated.`}
    >
      <label className="inline">
        Signed in as
        <select className="plain-button" value={me} onChange={(event) => setMe(event.target.value)}>
          {AGENTS.map((agent) => (
            <option key={agent}>{agent}</option>
          ))}
        </select>
      </label>
      <DataTableFilter
        {...filter}
        showHistory
        ask={async (sentence) => prompt.read(await scriptedAnswer(sentence))}
      />
      <Code title={`${filter.filteredData.length} calls match`}>
        {toQuery(filter.filters, columnsConfig)}
      </Code>
      <Code title="What a model would be told">{prompt.instructions}</Code>
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const Sentences: StoryObj = { render: () => <Calls /> }
