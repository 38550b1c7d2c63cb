import Translate from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import {useState, type ReactNode} from 'react';
import {printAddressOf} from '../../support/print.ts';
import {idIn, type Chapter} from './chapters.ts';

interface Props {
  top: Chapter;
  url: string;
  /** Its pages are not loaded, so the contents lead to a document for each part. */
  isLarge: boolean;
}

/** The title page and the contents. */
export function FrontPages({top, url, isLarge}: Props): ReactNode {
  const {siteConfig, i18n} = useDocusaurusContext();
  const [today] = useState(() => new Date());
  const hrefOf = (chapter: Chapter) =>
    isLarge ? siteConfig.baseUrl + printAddressOf(chapter.address) : `#${idIn(chapter)}`;
  return (
    <>
      <header className="print-cover">
        <p>{siteConfig.title}</p>
        <h1>{top.title}</h1>
        <p>
          {today.toLocaleDateString(i18n.currentLocale, {dateStyle: 'long'})}
          <br />
          <a href={url}>{decodeURI(location.origin + url)}</a>
        </p>
      </header>
      <nav className="print-contents" aria-labelledby="print-contents">
        <h2 id="print-contents">
          <Translate id="odooDocs.print.contents">Contents</Translate>
        </h2>
        <List chapters={top.children} hrefOf={hrefOf} />
      </nav>
    </>
  );
}

interface ListProps {
  chapters: Chapter[];
  hrefOf: (chapter: Chapter) => string;
}

function List({chapters, hrefOf}: ListProps): ReactNode {
  return (
    <ol>
      {chapters.map((chapter) => (
        <li key={chapter.address}>
          <a href={hrefOf(chapter)}>
            <span>{chapter.number}</span> {chapter.title}
          </a>
          {chapter.children.length > 0 && <List chapters={chapter.children} hrefOf={hrefOf} />}
        </li>
      ))}
    </ol>
  );
}
