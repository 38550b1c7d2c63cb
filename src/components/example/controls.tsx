import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {useId, type ComponentProps, type ReactNode} from 'react';
import {MAX_DECIMALS, MAX_NAME_LENGTH, MAX_WHOLE_DIGITS} from '../../examples/stock/limits.ts';
import styles from './styles.module.css';

const ICONS = {
  add: 'M8 3v10M3 8h10',
  back: 'M13 8H3M7 4L3 8l4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  forward: 'M3 8h10M9 4l4 4-4 4',
  link: 'M6 10l4-4M7 4l1-1a3.5 3.5 0 0 1 5 5l-1 1M9 12l-1 1a3.5 3.5 0 0 1-5-5l1-1',
  remove: 'M4 4l8 8M12 4l-8 8',
  reset: 'M2.5 2.5v4h4M2.8 6.2A5.5 5.5 0 1 1 3 10.3',
  up: 'M8 13V3M4 7l4-4 4 4',
};

interface ButtonProps extends ComponentProps<'button'> {
  icon: keyof typeof ICONS;
  /** Unlike `disabled`, this lets a button keep the focus after its last possible click. */
  unavailable?: boolean;
  /** The name of a button that shows only its icon. */
  label?: string;
}

export function Button({icon, unavailable, label, onClick, children, ...rest}: ButtonProps) {
  return (
    <button
      {...rest}
      type="button"
      className={clsx(styles.button, label && styles.iconOnly)}
      aria-label={label}
      title={label}
      aria-disabled={unavailable}
      onClick={unavailable ? undefined : onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
      {children}
    </button>
  );
}

interface ChoicesProps<Value extends string> {
  label: string;
  /** Each value with its label. */
  options: Record<Value, string>;
  value: Value;
  onChoose: (value: Value) => void;
}

export function Choices<Value extends string>(props: ChoicesProps<Value>) {
  const {label, options, value, onChoose} = props;
  const name = useId();
  return (
    <div role="radiogroup" className={styles.choices} aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChoose(option)}
          />
          {options[option]}
        </label>
      ))}
    </div>
  );
}

interface InputProps extends ComponentProps<'input'> {
  onText: (text: string) => void;
}

export function Input({onText, className, ...rest}: InputProps) {
  return (
    <input
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      maxLength={MAX_NAME_LENGTH}
      {...rest}
      className={clsx(styles.input, className)}
      onChange={(event) => onText(event.target.value)}
    />
  );
}

interface NumberInputProps extends InputProps {
  /** The id of the message that says what is wrong with it, if anything is. */
  errorId: string | undefined;
}

/** A text box, since a number box hands over floats, and hides whatever it cannot read. */
export function NumberInput({errorId, ...rest}: NumberInputProps) {
  return (
    <Input
      {...rest}
      className={styles.number}
      inputMode="decimal"
      aria-invalid={errorId !== undefined}
      aria-describedby={errorId}
    />
  );
}

export function numberAdvice(kind: 'quantity' | 'money'): string {
  const digits = {whole: MAX_WHOLE_DIGITS, decimals: MAX_DECIMALS};
  return kind === 'quantity'
    ? translate(
        {
          id: 'odooDocs.example.quantityAdvice',
          message:
            'Enter a quantity above zero, such as 8 or 2.5: up to {whole} digits and {decimals} decimals, with no thousands separator.',
        },
        digits,
      )
    : translate(
        {
          id: 'odooDocs.example.moneyAdvice',
          message:
            'Enter an amount of zero or more, such as 10 or 2.02: up to {whole} digits and {decimals} decimals, with no thousands separator.',
        },
        digits,
      );
}

interface NoticeProps {
  tone: 'info' | 'success' | 'warning' | 'error';
  id?: string;
  children: ReactNode;
}

export function Notice({tone, id, children}: NoticeProps) {
  return (
    <div id={id} className={styles.notice} data-tone={tone}>
      {children}
    </div>
  );
}
