import Translate from '@docusaurus/Translate';
import {useBaseUrlUtils} from '@docusaurus/useBaseUrl';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type {ReactNode} from 'react';
import type {Credit} from '../../site/theme-config.ts';
import styles from './styles.module.css';

export default function Footer(): ReactNode {
  const {title, themeConfig} = useDocusaurusContext().siteConfig;
  const {withBaseUrl} = useBaseUrlUtils();
  const {origin, copyright, licence} = (themeConfig.credit ?? {}) as Partial<Credit>;
  return (
    <footer className={styles.footer}>
      <div>
        <p className={styles.title}>{title}</p>
        {copyright && <p>{copyright}</p>}
        {licence && (
          <p>
            <Translate
              id="odooDocs.footer.licence"
              values={{licence: <a href={withBaseUrl(licence.url)}>{licence.name}</a>}}
            >
              {'Licence: {licence}'}
            </Translate>
          </p>
        )}
        {origin && <Origin origin={origin} />}
      </div>
      <a href={withBaseUrl('/llms.txt')}>llms.txt</a>
    </footer>
  );
}

function Origin({origin}: Pick<Credit, 'origin'>): ReactNode {
  return (
    <p>
      {origin === 'manual' ? (
        <Translate id="odooDocs.footer.manual">
          An independent manual, with facts from the documentation of Odoo S.A., who have not
          reviewed it.
        </Translate>
      ) : (
        <Translate id="odooDocs.footer.import">
          Converted from the original sources by odoo-docs, an independent project.
        </Translate>
      )}
    </p>
  );
}
