import type { JSX } from 'preact';

export function StatisticRow({ name, value, meaning }: { name: string; value: string; meaning: string }): JSX.Element {
  return (
    <tr title={meaning}>
      <th scope="row">{name}</th>
      <td>{value}</td>
    </tr>
  );
}
