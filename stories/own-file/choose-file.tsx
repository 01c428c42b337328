import { type ReactElement, useRef } from 'react'

interface ChooseFileProps {
  className: string
  onFiles(files: File[]): void
  children: string
}

export function ChooseFile({ className, onFiles, children }: ChooseFileProps): ReactElement {
  const input = useRef<HTMLInputElement>(null)
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      {/* It has no `accept`, since phones grey out the types that they do not know, such as .tsv. */}
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])]
          // Lets the same file be chosen again, once it is mended.
          currentTarget.value = ''
          if (files.length > 0) onFiles(files)
        }}
      />
    </>
  )
}
