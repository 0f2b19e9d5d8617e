import type { JSX } from 'preact';

interface Props<Id> {
  label: string;
  /** Use `tab` to switch between panels, and `radio` to change what one panel shows. */
  role: 'tab' | 'radio';
  names: Record<Id & string, string>;
  current: Id;
  choose: (id: Id) => void;
}

/** A row of buttons, one of which is selected. The row is a single tab stop, and the arrow keys move within it. */
export function Choices<Id extends string>({ label, role, names, current, choose }: Props<Id>): JSX.Element {
  const ids = Object.keys(names) as Id[];

  function onKeyDown(event: KeyboardEvent): void {
    const at = ids.indexOf(current);
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = (wanted + ids.length) % ids.length;
    choose(ids[next]);
    (event.currentTarget as HTMLElement).querySelectorAll('button')[next].focus();
  }

  return (
    <div class="choices" role={role === 'tab' ? 'tablist' : 'radiogroup'} aria-label={label} onKeyDown={onKeyDown}>
      {ids.map((id) => (
        <button
          key={id}
          {...(role === 'tab' ? { role, 'aria-selected': id === current } : { role, 'aria-checked': id === current })}
          tabIndex={id === current ? 0 : -1}
          onClick={() => choose(id)}
        >
          {names[id]}
        </button>
      ))}
    </div>
  );
}
