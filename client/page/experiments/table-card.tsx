import type { ComponentChildren, JSX } from 'preact';
import { TableHead } from '../widgets/table-head';

interface Props {
  title: string;
  note: string;
  /** Column headers. The first is for the column of row names. */
  columns: string[];
  rows: { name: string; hint?: string; cells: ComponentChildren[] }[];
  children?: ComponentChildren;
}

export function TableCard({ title, note, columns, rows, children }: Props): JSX.Element {
  return (
    // The card scrolls horizontally in a narrow panel, so it must be focusable for keyboard users.
    <section class="card figures" aria-label={title} tabIndex={0}>
      <div class="toolbar">
        <h2>{title}</h2>
        {children}
      </div>
      <p class="muted">{note}</p>
      <table>
        <TableHead columns={columns} />
        <tbody>
          {rows.map(({ name, hint, cells }, row) => (
            <tr key={row}>
              <th scope="row" title={hint}>
                <bdi>{name}</bdi>
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
