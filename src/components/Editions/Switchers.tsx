import {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import {editionOf, type PublishedEdition} from '../../support/edition.ts';
import LineIcon from '../LineIcon/index.tsx';
import EditionLink from './EditionLink.tsx';
import Menu from './Menu.tsx';
import styles from './Switchers.module.css';
import {useEditions} from './useEditions.ts';

/** They stay in the bar on a narrow screen, so the `mobile` drawer gets none. */
export default function Switchers({mobile}: {mobile?: boolean}): ReactNode {
  const data = useEditions();
  if (!data || mobile) return null;

  const {current, editions} = data;
  const {version, language, languageName} = current;
  const versions = [...new Set(editions.map((edition) => edition.version))].flatMap(
    (other) => editionOf(editions, other, language) ?? [],
  );
  const languages = editions.filter((edition) => edition.version === version);

  const choice = (edition: PublishedEdition, name: ReactNode) => (
    <li key={edition.baseUrl}>
      {edition.baseUrl === current.baseUrl ? (
        <strong aria-current="true">
          {name} <LineIcon name="check" />
        </strong>
      ) : (
        <EditionLink from={current} to={edition}>
          {name}
        </EditionLink>
      )}
    </li>
  );
  return (
    <>
      {versions.length > 1 && (
        <Menu
          label={translate(
            {id: 'odooDocs.editions.version', message: 'Version: {version}'},
            {version},
          )}
          summary={version}
        >
          {versions.map((edition) =>
            choice(
              edition,
              <>
                {edition.version}{' '}
                {edition.language !== language && (
                  <small lang={edition.locale}>{edition.languageName}</small>
                )}
              </>,
            ),
          )}
        </Menu>
      )}
      {languages.length > 1 && (
        <Menu
          label={translate(
            {id: 'odooDocs.editions.language', message: 'Language: {languageName}'},
            {languageName},
          )}
          summary={
            <>
              <LineIcon name="globe" />
              <span className={styles.languageName}>{languageName}</span>
            </>
          }
        >
          {languages.map((edition) =>
            choice(edition, <span lang={edition.locale}>{edition.languageName}</span>),
          )}
        </Menu>
      )}
    </>
  );
}
