import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {useEffect, useRef, useState, type ComponentProps, type ReactNode} from 'react';
import {Enlargement, type Picture} from './Enlargement.tsx';
import styles from './styles.module.css';

/** Anything narrower is an icon in a sentence. */
const SMALLEST_WIDTH = 120;

/** An `<img>` that opens large on a click, Enter or Space, unless it is an icon or a link. */
export default function ZoomableImage(props: ComponentProps<'img'>): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  const [canZoom, setCanZoom] = useState(false);
  const [enlarged, setEnlarged] = useState<Picture>();

  useEffect(() => {
    const element = image.current;
    if (!element || element.closest('a, button, summary')) return;
    const observer = new ResizeObserver(() => setCanZoom(element.width >= SMALLEST_WIDTH));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const enlarge = ({src, alt, naturalWidth, width}: HTMLImageElement) =>
    setEnlarged({src, alt, width: Math.max(naturalWidth, width)});
  const asButton: ComponentProps<'img'> = {
    role: 'button',
    tabIndex: 0,
    'aria-haspopup': 'dialog',
    'aria-label': props.alt || translate({id: 'odooDocs.zoom.open', message: 'Enlarge picture'}),
    className: clsx(props.className, styles.zoomable),
    onClick: (event) => enlarge(event.currentTarget),
    onKeyDown(event) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      enlarge(event.currentTarget);
    },
  };
  return (
    <>
      <img {...props} {...(canZoom && asButton)} ref={image} />
      {enlarged && <Enlargement picture={enlarged} onClose={() => setEnlarged(undefined)} />}
    </>
  );
}
