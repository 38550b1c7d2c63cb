import {translate} from '@docusaurus/Translate';
import {useEffect, useRef, type CSSProperties, type ReactNode} from 'react';
import {createPortal} from 'react-dom';
import LineIcon from '../LineIcon/index.tsx';
import styles from './styles.module.css';

export interface Picture {
  src: string;
  alt: string;
  width: number;
}

interface Props {
  picture: Picture;
  onClose: () => void;
}

/** A modal `<dialog>`: the browser handles Escape, and gives the focus back afterwards. */
export function Enlargement({picture: {src, alt, width}, onClose}: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return createPortal(
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-label={translate({id: 'odooDocs.zoom.title', message: 'Enlarged picture'})}
      onClick={(event) => event.currentTarget.close()}
      onClose={onClose}
    >
      <button
        type="button"
        className={styles.close}
        aria-label={translate({id: 'odooDocs.zoom.close', message: 'Close'})}
      >
        <LineIcon name="close" />
      </button>
      <img src={src} alt={alt} style={{'--full-width': `${width}px`} as CSSProperties} />
    </dialog>,
    document.body,
  );
}
