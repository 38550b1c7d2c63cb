import {translate} from '@docusaurus/Translate';
import {useEffect, useState, type ReactNode} from 'react';
import {Dialog} from '../../components/Search/Dialog.tsx';
import {Magnifier} from '../../components/Search/Field.tsx';
import styles from './styles.module.css';

/** The dialog is not loaded lazily, as its engine is: keys typed in the meantime would be lost. */
export default function SearchBar(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => {
    const openOnShortcut = (event: KeyboardEvent) => {
      if (!isShortcut(event)) return;
      event.preventDefault();
      setIsOpen(true);
    };
    document.addEventListener('keydown', openOnShortcut);
    return () => document.removeEventListener('keydown', openOnShortcut);
  }, []);

  const label = translate({id: 'odooDocs.search.title', message: 'Search'});
  return (
    <>
      <button
        type="button"
        className={styles.button}
        aria-label={label}
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={() => setIsOpen(true)}
      >
        <Magnifier />
        <span>{label}</span>
        <span className={styles.key} aria-hidden />
      </button>
      {isOpen && <Dialog onClose={() => setIsOpen(false)} />}
    </>
  );
}

function isShortcut({key, ctrlKey, metaKey, altKey, shiftKey, target}: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return /^k$/i.test(key) && !altKey && !shiftKey;
  const isTyping =
    target instanceof Element && target.matches('input, textarea, select, :read-write');
  return key === '/' && !isTyping;
}
