import type { AsyncRunner } from '../columns/column-type.js'
import type { PrimitiveOf } from '../model/plan.js'
import { allOf, anyOf, type Plan, planKey } from '../model/plan.js'

type Custom = PrimitiveOf<'custom'>
type Index = { rows(plan: Plan): unknown[] }

interface Job {
  key: string
  plan: Plan
  index: Index
  controller?: AbortController
  outcome?: { rows: unknown[] } | { error: unknown }
}

function replaceAsync(
  plan: Plan,
  replace: (leaf: Custom, isNegated: boolean) => Plan,
  isNegated = false,
): Plan {
  if (plan.kind === 'not') return { ...plan, plan: replaceAsync(plan.plan, replace, !isNegated) }
  if ('plans' in plan)
    return { ...plan, plans: plan.plans.map((member) => replaceAsync(member, replace, isNegated)) }
  return plan.kind === 'custom' && plan.operator.testAsync ? replace(plan, isNegated) : plan
}

const relax = (plan: Plan): Plan =>
  replaceAsync(plan, (_, isNegated) => (isNegated ? anyOf([]) : allOf([])))

function asyncLeaves(plan: Plan): Custom[] {
  const leaves: Custom[] = []
  replaceAsync(plan, (leaf) => {
    leaves.push(leaf)
    return leaf
  })
  return leaves
}

export function createAsyncRunner(onSettled: () => void): AsyncRunner {
  let wanted: Job | undefined
  let running: Job | undefined
  let lastGood: unknown[] = []
  let answerCount = 0

  async function answer({ plan, index }: Job, signal: AbortSignal): Promise<unknown[]> {
    const answers = await Promise.all(
      asyncLeaves(plan).map(async ({ columnId, operator, values }): Promise<Plan> => {
        const candidates = index.rows(
          allOf([relax(plan), { kind: 'not', plan: { kind: 'empty', columnId } }]),
        )
        const matches = new Set(
          candidates.length > 0
            ? await operator.testAsync!(values, candidates as never[], { signal, columnId })
            : [],
        )
        // The name is the index's cache key, and each answer is a different one.
        const name = `${operator.name} ${answerCount++}`
        return {
          kind: 'custom',
          columnId,
          operator: { name, test: () => (_, row) => matches.has(row) },
          values,
        }
      }),
    )
    return index.rows(replaceAsync(plan, () => answers.shift()!))
  }

  function stop(): void {
    if (running && !running.outcome) running.controller?.abort()
    running = undefined
  }

  return {
    relax: (parts) => parts.map((part) => ({ ...part, plan: relax(part.plan) })),
    stop,

    view<TData>(plan: Plan, index: Index) {
      const key = planKey(plan)
      if (wanted?.key !== key || wanted.index !== index) {
        wanted = {
          key,
          plan,
          index,
          outcome: asyncLeaves(plan).length > 0 ? undefined : { rows: index.rows(plan) },
        }
      }
      const { outcome } = wanted
      if (outcome && 'rows' in outcome) lastGood = outcome.rows
      return {
        rows: lastGood as TData[],
        isPending: !outcome,
        error: outcome && 'error' in outcome ? outcome.error : undefined,
      }
    },

    start() {
      if (running === wanted) return
      stop()
      running = wanted
      const job = wanted
      if (!job || job.outcome) return
      job.controller = new AbortController()
      const { signal } = job.controller
      const settle = (outcome: Job['outcome']): void => {
        if (signal.aborted) return
        job.outcome = outcome
        onSettled()
      }
      answer(job, signal).then(
        (rows) => settle({ rows }),
        (error) => settle({ error }),
      )
    },
  }
}
