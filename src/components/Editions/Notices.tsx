import {useLocation} from '@docusaurus/router';
import Translate from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import clsx from 'clsx';
import type {ReactNode} from 'react';
import {
  compareVersions,
  editionOf,
  newestVersion,
  type EditionsData,
} from '../../support/edition.ts';
import LineIcon, {type LineIconName} from '../LineIcon/index.tsx';
import Alternates from './Alternates.tsx';
import EditionLink, {STAND_IN} from './EditionLink.tsx';
import styles from './Notices.module.css';
import {useEditions} from './useEditions.ts';

/** What a page says of its version and language: to its reader, and to search engines. */
export default function EditionNotices({isUntranslated}: {isUntranslated?: boolean}): ReactNode {
  const data = useEditions();
  return (
    <>
      {data && (
        <>
          <Alternates {...data} />
          <OlderVersion {...data} />
          <StandIn {...data} />
        </>
      )}
      {isUntranslated && (
        <Notice icon="globe">
          <Translate id="odooDocs.editions.untranslated">
            Most of this page has not been translated yet, and is shown in English.
          </Translate>
        </Notice>
      )}
    </>
  );
}

function OlderVersion({current, editions}: EditionsData): ReactNode {
  const newest = editionOf(editions, newestVersion(editions), current.language);
  if (!newest || compareVersions(current.version, newest.version) >= 0) return null;
  return (
    <Notice icon="info" className={styles.older}>
      <Translate id="odooDocs.editions.older" values={{version: current.version}}>
        {'You are reading about {version}, an older version.'}
      </Translate>{' '}
      <EditionLink from={current} to={newest}>
        <Translate id="odooDocs.editions.newest" values={{version: newest.version}}>
          {'Switch to {version}'}
        </Translate>
      </EditionLink>
    </Notice>
  );
}

function StandIn({current: {version, languageName}}: EditionsData): ReactNode {
  const {search} = useLocation();
  // The static page knows nothing of the query.
  const isShown = useIsBrowser() && new URLSearchParams(search).has(STAND_IN);
  return (
    <div role="status">
      {isShown && (
        <Notice icon="info" className={styles.standIn}>
          <Translate id="odooDocs.editions.standIn" values={{version, languageName}}>
            {
              'The page that you were reading is not in {version} ({languageName}). This is the nearest page above it.'
            }
          </Translate>
        </Notice>
      )}
    </div>
  );
}

interface NoticeProps {
  icon: LineIconName;
  className?: string;
  children: ReactNode;
}

function Notice({icon, className, children}: NoticeProps): ReactNode {
  return (
    <div role="note" className={clsx(styles.notice, className)}>
      <LineIcon name={icon} />
      <p>{children}</p>
    </div>
  );
}
