import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {useId} from 'react';
import {parseDecimal} from '../../examples/stock/decimal.ts';
import {Choices, Notice, numberAdvice, NumberInput} from '../example/controls.tsx';
import shared from '../example/styles.module.css';
import {standardPriceOf, type LedgerState} from './drafts.ts';
import styles from './styles.module.css';
import {AUTHORITY_LABELS, METHOD_LABELS} from './wording.ts';

interface SettingsProps {
  state: LedgerState;
  onChange: (state: LedgerState) => void;
}

/** The costing method, and what that method needs to be told. */
export function Settings({state, onChange}: SettingsProps) {
  const errorId = useId();
  const price = standardPriceOf(state);
  const needsPrice = state.method === 'standard' || state.compare;
  const isMistaken = needsPrice && !parseDecimal(price);

  return (
    <div className={clsx(shared.section, styles.settings)}>
      <div className={shared.settings}>
        <Choices
          label={translate({id: 'odooDocs.avco.method', message: 'Costing method'})}
          options={METHOD_LABELS}
          value={state.method}
          onChoose={(method) => onChange({...state, method})}
        />
        {(state.method === 'avco' || state.compare) && (
          <Choices
            label={translate({id: 'odooDocs.avco.follow', message: 'Whose figures to follow'})}
            options={AUTHORITY_LABELS}
            value={state.follow}
            onChoose={(follow) => onChange({...state, follow})}
          />
        )}
        {needsPrice && (
          <label className={shared.inlineField}>
            {translate({id: 'odooDocs.avco.standardCost', message: 'Standard cost'})}
            <NumberInput
              value={price}
              errorId={isMistaken ? errorId : undefined}
              onText={(standardPrice) => onChange({...state, standardPrice})}
            />
          </label>
        )}
      </div>
      {isMistaken && (
        <Notice tone="error" id={errorId}>
          {numberAdvice('money')}
        </Notice>
      )}
    </div>
  );
}
