/**
 * Starts work that can wait from an effect, and gives the effect's clean-up. React runs the effects
 * of a click or key before it paints, so work done in them holds up the opening of a popover.
 */
export function inNextTask(work: () => void): () => void {
  const timer = setTimeout(work)
  return () => clearTimeout(timer)
}
