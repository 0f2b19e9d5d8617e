import type { ComponentChildren, JSX } from 'preact';
import type { ChangedLine, SetupChanges } from '../../../server/src/protocol/analysis';

export function SetupCard({ setup }: { setup: SetupChanges | null }): JSX.Element {
  return (
    <section class="card setup" aria-label="What differs">
      <h2>What differs</h2>
      {setup ? <Changes {...setup} /> : <p class="muted">One of the runs has no record of its settings.</p>}
    </section>
  );
}

function Changes({ settings, features, inputs, sources }: SetupChanges): JSX.Element {
  const facts = [
    ...settings.map(({ name, before, after }) => (
      <Fact key={name} name={<code>{name}</code>}>
        <Value text={before} /> → <Value text={after} />
      </Fact>
    )),
    ...(['added', 'removed'] as const)
      .filter((change) => features[change].length > 0)
      .map((change) => (
        <Fact key={`features ${change}`} name={`Features ${change}`}>
          <Names names={features[change]} />
        </Fact>
      )),
    ...[...Map.groupBy(inputs, ({ change }) => change)].map(([change, files]) => (
      <Fact key={`files ${change}`} name={fileHeadings[change]}>
        <Names names={files.map(({ file }) => file)} />
      </Fact>
    )),
    ...sources.map(({ file, lines }) => (
      <Fact key={`lines ${file}`} name={<bdi>{file}</bdi>}>
        {lines.map((line, index) => (
          <Line key={index} {...line} />
        ))}
      </Fact>
    )),
  ];
  return facts.length > 0 ? <dl>{facts}</dl> : <p class="muted">Nothing: the settings and input files are the same.</p>;
}

const fileHeadings = { changed: 'Files changed', added: 'Files newly read', removed: 'Files no longer read' };
const MAX_INLINE_NAMES = 8;

function Fact({ name, children }: { name: ComponentChildren; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

function Value({ text }: { text: string | null }): JSX.Element {
  return text === null ? <span class="muted">not set</span> : <code dir="auto">{text}</code>;
}

function Names({ names }: { names: string[] }): JSX.Element {
  const list = names.map((name, index) => [index > 0 && ', ', <Value key={name} text={name} />]);
  if (names.length <= MAX_INLINE_NAMES) return <>{list}</>;
  return (
    <details>
      <summary>{names.length} in all</summary>
      {list}
    </details>
  );
}

function Line({ change, line, text }: ChangedLine): JSX.Element {
  const Tag = change === 'added' ? 'ins' : 'del';
  return (
    <Tag class="line">
      <span>
        {line} {change === 'added' ? '+' : '−'}
      </span>
      <code>{text}</code>
    </Tag>
  );
}
