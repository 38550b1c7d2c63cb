import {translate} from '@docusaurus/Translate';
import {useId} from 'react';
import {parseQuantity} from '../../examples/stock/decimal.ts';
import {planRemoval} from '../../examples/stock/removal.ts';
import {Choices, Notice, numberAdvice, NumberInput} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import shared from '../example/styles.module.css';
import {useExample} from '../example/useExample.ts';
import {lotsOf, REMOVAL_LINK, stateOf} from './drafts.ts';
import {Lots} from './Lots.tsx';
import {Picks, Verdict} from './Picks.tsx';
import type {RemovalOrderProps} from '../../examples/props/removal-order.ts';
import {STRATEGY_LABELS, STRATEGY_RULES} from './wording.ts';

/** Which lots a demand takes under each removal strategy, and why. */
export default function RemovalOrder(props: RemovalOrderProps) {
  const [state, setState, sharing] = useExample(REMOVAL_LINK, stateOf(props));
  const errorId = useId();

  const demand = parseQuantity(state.demand);
  const lots = lotsOf(state.drafts);
  const removal = demand && lots && planRemoval(state.strategy, lots, demand);

  return (
    <Frame
      title={translate({id: 'odooDocs.removal.title', message: 'Removal order'})}
      sharing={sharing}
    >
      <div className={shared.section}>
        <div className={shared.settings}>
          <Choices
            label={translate({id: 'odooDocs.removal.strategy', message: 'Removal strategy'})}
            options={STRATEGY_LABELS}
            value={state.strategy}
            onChoose={(strategy) => setState({...state, strategy})}
          />
          <label className={shared.inlineField}>
            {translate({id: 'odooDocs.removal.demand', message: 'Demand'})}
            <NumberInput
              value={state.demand}
              errorId={demand ? undefined : errorId}
              onText={(text) => setState({...state, demand: text})}
            />
          </label>
        </div>
        <div className={shared.hint}>{STRATEGY_RULES[state.strategy]}</div>
        <div role="status">
          {removal ? (
            <Verdict removal={removal} demand={demand} />
          ) : (
            <Notice tone="error" id={errorId}>
              {numberAdvice('quantity')}
            </Notice>
          )}
        </div>
      </div>
      {removal && removal.picks.length > 0 && <Picks strategy={state.strategy} removal={removal} />}
      <Lots
        strategy={state.strategy}
        drafts={state.drafts}
        errorId={errorId}
        onChange={(drafts) => setState({...state, drafts})}
      />
    </Frame>
  );
}
