import Head from '@docusaurus/Head';
import {useQueryString} from '@docusaurus/theme-common';
import Translate, {translate} from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import useIsBrowser from '@docusaurus/useIsBrowser';
import Layout from '@theme/Layout';
import {useCallback, useState, type ReactNode} from 'react';
import {STYLES_FILE} from '../../support/print.ts';
import {tidyAddress, urlOf} from './chapters.ts';
import {FrontPages} from './FrontPages.tsx';
import {Toolbar} from './Toolbar.tsx';
import {useDocument} from './useDocument.ts';

/** `/-/print/?page=…`: that page and all below it, as one document. */
export default function PrintPage(): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const address = tidyAddress(useQueryString('page')[0]);
  const isBrowser = useIsBrowser();
  return (
    <Layout title={translate({id: 'odooDocs.print.print', message: 'Print or save as PDF'})}>
      <Head>
        <meta name="robots" content="noindex" />
        <link rel="stylesheet" href={baseUrl + STYLES_FILE} />
      </Head>
      <main className="print-document">
        {isBrowser && <Document key={address} address={address} />}
        <noscript>
          <Translate id="odooDocs.print.needsScript">
            Joining pages needs JavaScript. Each page can also be printed by itself.
          </Translate>
        </noscript>
      </main>
    </Layout>
  );
}

function Document({address}: {address: string}): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const [request, setRequest] = useState(0);
  const printed = useDocument(address, request);
  const {top, articles, styles, state} = printed;
  const fill = useCallback(
    (box: HTMLElement | null) => box?.replaceChildren(...articles),
    [articles],
  );
  const url = urlOf(baseUrl, address);
  return (
    <>
      <Head>
        {/* Browsers name the PDF after it. */}
        {top && <title>{top.title}</title>}
        {styles
          .filter((href) => !isLinkedByTheSite(href))
          .map((href) => (
            <link key={href} rel="stylesheet" href={href} />
          ))}
      </Head>
      <Toolbar printed={printed} back={url} onLoad={() => setRequest(request + 1)} />
      {top && top.children.length > 0 && (
        <FrontPages top={top} url={url} isLarge={state === 'large'} />
      )}
      <div ref={fill} />
    </>
  );
}

/** Linked a second time, the site's own styles would come after ours, and overrule them. */
function isLinkedByTheSite(href: string): boolean {
  return document.querySelector(`link[href="${CSS.escape(href)}"]:not([data-rh])`) !== null;
}
