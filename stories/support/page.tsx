import type { ReactElement, ReactNode } from 'react'

interface PageProps {
  title: string
  about: ReactNode
  children: ReactNode
}

export function Page({ title, about, children }: PageProps): ReactElement {
  return (
    <main className="page">
      <header>
        <h1>{title}</h1>
        <p>{about}</p>
      </header>
      {children}
    </main>
  )
}

export function Code({ title, children }: { title: string; children: string }): ReactElement {
  return (
    <section className="stack" aria-label={title}>
      <h2>{title}</h2>
      <pre className="code" dir="ltr">
        {children}
      </pre>
    </section>
  )
}

export const count = (value: number): string => value.toLocaleString('en')

interface PagerProps {
  summary: string
  pageIndex: number
  pageCount: number
  onChange(pageIndex: number): void
}

export function Pager({ summary, pageIndex, pageCount, onChange }: PagerProps): ReactElement {
  return (
    <div className="footer">
      <span data-testid="total">{summary}</span>
      <span>
        Page {count(pageIndex + 1)} of {count(Math.max(1, pageCount))}
      </span>
      <button
        type="button"
        className="plain-button"
        disabled={pageIndex === 0}
        onClick={() => onChange(pageIndex - 1)}
      >
        Previous
      </button>
      <button
        type="button"
        className="plain-button"
        disabled={pageIndex + 1 >= pageCount}
        onClick={() => onChange(pageIndex + 1)}
      >
        Next
      </button>
    </div>
  )
}
