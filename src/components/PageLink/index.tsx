import Link from '@docusaurus/Link';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type {ComponentPropsWithoutRef, ReactNode} from 'react';
import {useMediaUrl} from '../Page/media-url.ts';

interface Props extends ComponentPropsWithoutRef<'a'> {
  /** The published name of a download. */
  file?: string;
}

/** A link in a page. An `href` that starts with `/` is below the site's base URL. */
export default function PageLink({file, href, ...props}: Props): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const mediaUrl = useMediaUrl();
  if (file !== undefined) return <a {...props} href={mediaUrl + file} />;

  const [, unchecked, path] = /^(pathname:\/\/)?\/(?!\/)(.*)/s.exec(href ?? '') ?? [];
  if (path !== undefined && unchecked) return <a {...props} href={baseUrl + path} />;
  if (path !== undefined) return <Link {...props} to={baseUrl + path} />;
  return href?.startsWith('#') ? <Link {...props} to={href} /> : <a {...props} href={href} />;
}
