import Admonition from '@theme/Admonition';
import Heading from '@theme/Heading';
import TabItem from '@theme/TabItem';
import Tabs from '@theme/Tabs';
import type {ComponentProps} from 'react';
import Api from '../../components/Api/index.tsx';
import {Card, Cards} from '../../components/Cards/index.tsx';
import Diagram from '../../components/Diagram/index.tsx';
import {Field, Fields} from '../../components/Fields/index.tsx';
import {FootnoteReturn, FootnotesTitle} from '../../components/Footnotes/index.tsx';
import Formula from '../../components/Formula/index.tsx';
import Image from '../../components/Image/index.tsx';
import PageLink from '../../components/PageLink/index.tsx';
import Spoiler from '../../components/Spoiler/index.tsx';
import Table from '../../components/Table/index.tsx';
import Toctree from '../../components/Toctree/index.tsx';
import Video from '../../components/Video/index.tsx';

type HeadingProps = Omit<ComponentProps<typeof Heading>, 'as'>;

/** What draws each name in a compiled page. An h1 stays plain, as `Heading` would drop its id. */
export default {
  a: PageLink,
  h2: (props: HeadingProps) => <Heading as="h2" {...props} />,
  h3: (props: HeadingProps) => <Heading as="h3" {...props} />,
  h4: (props: HeadingProps) => <Heading as="h4" {...props} />,
  h5: (props: HeadingProps) => <Heading as="h5" {...props} />,
  h6: (props: HeadingProps) => <Heading as="h6" {...props} />,
  img: Image,
  table: Table,
  Admonition,
  Api,
  Card,
  Cards,
  Diagram,
  Field,
  Fields,
  FootnoteReturn,
  FootnotesTitle,
  Formula,
  Spoiler,
  TabItem,
  Tabs,
  Toctree,
  Video,
};
