import Translate from '@docusaurus/Translate';
import {useBaseUrlUtils} from '@docusaurus/useBaseUrl';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import TeamFooter from '@theme-init/Footer';
import type {ReactNode} from 'react';
import type {Credit} from '../../site/theme-config.ts';
import styles from './styles.module.css';

/** The footer of the team's config, if it has one, above the credits that licences ask for. */
export default function Footer(): ReactNode {
  return (
    <>
      <TeamFooter />
      <Credits />
    </>
  );
}

function Credits(): ReactNode {
  const {title, themeConfig} = useDocusaurusContext().siteConfig;
  const {withBaseUrl} = useBaseUrlUtils();
  const {origin, copyright, licence} = (themeConfig.credit ?? {}) as Partial<Credit>;
  const Landmark = themeConfig.footer ? 'aside' : 'footer';
  return (
    <Landmark className={styles.footer}>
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
      <p className={styles.files}>
        <a href={withBaseUrl('/third-party.txt')}>third-party.txt</a>
        <a href={withBaseUrl('/llms.txt')}>llms.txt</a>
      </p>
    </Landmark>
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
