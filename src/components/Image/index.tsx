import type {ComponentProps, ReactNode} from 'react';
import {useMediaUrl} from '../Page/media-url.ts';
import ZoomableImage from '../ZoomableImage/index.tsx';

interface Props extends ComponentProps<'img'> {
  /** The published name of a picture of ours, in place of `src`. */
  file?: string;
}

export default function Image({file, src, alt = '', ...props}: Props): ReactNode {
  const mediaUrl = useMediaUrl();
  return (
    <ZoomableImage
      loading="lazy"
      decoding="async"
      {...props}
      alt={alt}
      src={file ? mediaUrl + file : src}
    />
  );
}
