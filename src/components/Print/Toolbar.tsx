import Translate, {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import type {PrintDocument} from './useDocument.ts';

interface Props {
  printed: PrintDocument;
  /** The URL of the page that heads the document. */
  back: string;
  onLoad: () => void;
}

export function Toolbar({printed, back, onLoad}: Props): ReactNode {
  const {state} = printed;
  return (
    <div className="print-toolbar">
      <a href={back}>
        <Translate id="odooDocs.print.back">Back to the page</Translate>
      </a>
      <span role="status">{statusOf(printed)}</span>
      {state === 'ready' && (
        <button type="button" onClick={() => window.print()}>
          <Translate id="odooDocs.print.print">Print or save as PDF</Translate>
        </button>
      )}
      {(state === 'large' || state === 'failed') && (
        <button type="button" onClick={onLoad}>
          <Translate id="odooDocs.print.load">Load all pages</Translate>
        </button>
      )}
    </div>
  );
}

function statusOf({state, loaded, total}: PrintDocument): string {
  switch (state) {
    case 'ready':
      return '';
    case 'loading':
      return total === 0
        ? ''
        : translate(
            {id: 'odooDocs.print.loading', message: 'Loading {loaded} of {total}…'},
            {loaded, total},
          );
    case 'large':
      return translate(
        {
          id: 'odooDocs.print.large',
          message: 'This section has {total} pages. Choose a part of it below, or load them all.',
        },
        {total},
      );
    case 'missing':
      return translate({
        id: 'odooDocs.print.missing',
        message: 'A page was not found. It may have moved.',
      });
    case 'failed':
      return translate({
        id: 'odooDocs.print.failed',
        message: 'The pages could not be loaded. Check your connection.',
      });
  }
}
