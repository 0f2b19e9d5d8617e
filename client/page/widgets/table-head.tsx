import type { JSX } from 'preact';

/** A column's name, optionally with a tooltip or a CSS class. */
type Column = string | { name: string; title?: string; class?: string };

export function TableHead({ columns }: { columns: Column[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {columns.map((column, index) => {
          const { name, ...attributes } = typeof column === 'string' ? { name: column } : column;
          return (
            <th key={index} scope="col" {...attributes}>
              <bdi>{name}</bdi>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
