import { useEffect, useState } from 'react'

export const pastedFile = (text: string): File => new File([text], 'Pasted cells')

const isField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('input, textarea:not([data-takes-cells])')

/** One cell must not replace the open table. A spreadsheet ends even that with a line break, and quotes one of several lines. */
export function isTable(pasted: string): boolean {
  const text = pasted.trim()
  const isOneCell = /^"[^"]*(""[^"]*)*"$/.test(text)
  return !isOneCell && /[\t\r\n]|^[[{]\s*[{"]/.test(text)
}

/** Takes what is dropped or pasted anywhere on the page. Tells whether a file is being held over it. */
export function useDropAndPaste(onFiles: (files: File[]) => void): boolean {
  const [isDragging, setIsDragging] = useState(false)

  useEffect(() => {
    function onDragOver(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      setIsDragging(true)
    }
    function onDragLeave(event: DragEvent): void {
      if (!event.relatedTarget) setIsDragging(false)
    }
    function onDrop(event: DragEvent): void {
      setIsDragging(false)
      const files = [...(event.dataTransfer?.files ?? [])]
      if (files.length === 0) return
      event.preventDefault()
      onFiles(files)
    }
    function onPaste(event: ClipboardEvent): void {
      if (isField(event.target) || !event.clipboardData) return
      const text = event.clipboardData.getData('text/plain')
      // A spreadsheet puts a picture of the cells beside their text.
      const files = [...event.clipboardData.files].filter(
        ({ type }) => !text || !type.startsWith('image/'),
      )
      const isForUs = isTable(text) || event.target instanceof HTMLTextAreaElement
      if (files.length === 0 && !isForUs) return
      event.preventDefault()
      onFiles(files.length > 0 ? files : [pastedFile(text)])
    }

    const listening = new AbortController()
    const options = { signal: listening.signal }
    window.addEventListener('dragover', onDragOver, options)
    window.addEventListener('dragleave', onDragLeave, options)
    window.addEventListener('drop', onDrop, options)
    window.addEventListener('paste', onPaste, options)
    return () => listening.abort()
  }, [onFiles])

  return isDragging
}
