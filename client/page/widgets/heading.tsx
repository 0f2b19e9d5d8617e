import type { ComponentChildren, JSX } from 'preact';

export interface RunLocation {
  runFolder: string;
  location: string;
}

export function Heading({ runFolder, location, children }: RunLocation & { children: ComponentChildren }): JSX.Element {
  return (
    <div class="heading">
      <h1>{children}</h1>
      <span class="muted" title={runFolder}>
        {location}
      </span>
    </div>
  );
}
