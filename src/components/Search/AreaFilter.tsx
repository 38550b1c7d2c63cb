import {translate} from '@docusaurus/Translate';
import {useId, type ReactNode} from 'react';
import type {Area} from '../../search/format.ts';
import styles from './styles.module.css';

interface Props {
  areas: Area[];
  /** An area's id, or '' for all of them. */
  chosen: string;
  onChoose: (id: string) => void;
}

export function AreaFilter({areas, chosen, onChoose}: Props): ReactNode {
  const name = useId();
  if (areas.length < 2) return null;
  const all = {id: '', title: translate({id: 'odooDocs.search.area.all', message: 'All'})};
  const current = areas.find(({id}) => id === chosen) ?? all;
  return (
    <div
      className={styles.areas}
      role="radiogroup"
      aria-label={translate({id: 'odooDocs.search.area.label', message: 'Search in'})}
    >
      {[all, ...areas].map(({id, title}) => (
        <label key={id}>
          <input
            type="radio"
            name={name}
            checked={id === current.id}
            onChange={() => onChoose(id)}
          />
          {title}
        </label>
      ))}
    </div>
  );
}
