import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { WordView } from '../../../server/src/protocol/run';
import type { TableFormat } from '../../../server/src/protocol/word-queries';
import { sendQuery, send } from '../connection/connection';
import { formatCount } from '../widgets/numbers';

interface Props {
  language: string;
  view: Required<WordView>;
  total: number;
}

export function ExportButtons({ language, view, total }: Props): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ queryKey: string; message: string }>();
  const queryKey = JSON.stringify(view);

  async function save(format: TableFormat): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      const name = [language, view.set, ...(view.filter === 'all' ? [] : [view.filter])].join('-');
      send({
        type: 'save',
        fileName: `${name}.${format}`,
        content: await sendQuery('rerank/wordTable', { ...view, format }),
      });
    } catch (error) {
      setFailure({ queryKey, message: messageOf(error) });
    }
    setBusy(false);
  }

  return (
    <>
      <div class="export" aria-busy={isBusy}>
        <span class="muted" aria-hidden={!isBusy}>
          {isBusy ? 'Exporting…' : 'Export'}
        </span>
        {(['csv', 'tsv'] as const).map((format) => (
          <button
            key={format}
            class="quiet"
            aria-label={`Export as ${format.toUpperCase()}`}
            title={`The list as shown (${formatCount(total)}), with each word's top ${view.k}`}
            disabled={total === 0}
            onClick={() => void save(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      {failure?.queryKey === queryKey && <p role="alert">{failure.message}</p>}
    </>
  );
}
