import Head from '@docusaurus/Head';
import {MDXProvider} from '@mdx-js/react';
import Admonition from '@theme/Admonition';
import Code from '@theme/MDXComponents/Code';
import Details from '@theme/MDXComponents/Details';
import Pre from '@theme/MDXComponents/Pre';
import type {ReactNode} from 'react';

const COMPONENTS = {admonition: Admonition, code: Code, pre: Pre, Details, Head};

/** What Markdown needs if Docusaurus has compiled it, as outside docs/. Our pages load none of it. */
export default function Stock({children}: {children: ReactNode}): ReactNode {
  return <MDXProvider components={COMPONENTS}>{children}</MDXProvider>;
}
