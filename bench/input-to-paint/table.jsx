const PAGE_SIZE = 50

/** The host app's own table: the first page of the rows. */
export function Table({ rows }) {
  return (
    <table>
      <caption>{rows.length}</caption>
      <tbody>
        {rows.slice(0, PAGE_SIZE).map(({ id, ...cells }) => (
          <tr key={id}>
            {Object.entries(cells).map(([name, cell]) => (
              <td key={name} data-cell={name}>
                {String(cell ?? '')}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
