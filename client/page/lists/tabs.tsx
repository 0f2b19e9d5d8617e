import type { ComponentChildren, JSX } from 'preact';
import { formatCount } from '../widgets/numbers';

interface Props<Id> {
  label: string;
  tabs: { id: Id; name: string; size: number }[];
  current: Id;
  /** About the current tab. */
  note: string;
  /** Controls at the end of the row. */
  children?: ComponentChildren;
  choose: (id: Id) => void;
}

export function Tabs<Id extends string>({ label, tabs, current, note, children, choose }: Props<Id>): JSX.Element {
  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step === undefined) return;
    const next = tabs[(tabs.findIndex(({ id }) => id === current) + step + tabs.length) % tabs.length].id;
    choose(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <div class="sets">
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ id, name, size }) => (
          <button
            key={id}
            id={`tab-${id}`}
            role="tab"
            aria-selected={id === current}
            tabIndex={id === current ? 0 : -1}
            onClick={() => id !== current && choose(id)}
          >
            {name} <span class="muted">{formatCount(size)}</span>
          </button>
        ))}
      </div>
      <span class="muted" title={note}>
        {note}
      </span>
      {children}
    </div>
  );
}
