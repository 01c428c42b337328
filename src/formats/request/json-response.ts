/** A route's answer. No cache may keep it: a browser would show the rows on Back, after a logout too. */
export function jsonResponse(body: object, status: number): Response {
  // JSON has no bigint.
  const text = JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' }
  return new Response(text, { status, headers })
}
