import clsx from 'clsx';
import type {ComponentProps, ReactNode} from 'react';
import styles from './table.module.css';

export interface Column {
  label: string;
  isNumeric?: boolean;
  className?: string;
}

interface TableProps {
  label: string;
  columns: readonly Column[];
  className?: string;
  /** It has so few columns that it stays a table on a phone. */
  isSlim?: boolean;
  /** One or more `<tbody>`. */
  children: ReactNode;
}

/** A table that turns each row into a card when its example is too narrow for the columns. */
export function Table({label, columns, className, isSlim, children}: TableProps) {
  return (
    <div className={styles.scroller}>
      <table
        className={clsx(styles.table, isSlim ? styles.slim : styles.cards, className)}
        aria-label={label}
      >
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.label} scope="col" className={classOf(column)}>
                {column.label}
              </th>
            ))}
          </tr>
        </thead>
        {children}
      </table>
    </div>
  );
}

const classOf = (column: Column) => clsx(column.isNumeric && styles.numeric, column.className);

/** A cell that shows its column's label once the table has turned into cards. */
export function Cell({column, className, ...rest}: {column: Column} & ComponentProps<'td'>) {
  return <td {...rest} data-label={column.label} className={clsx(classOf(column), className)} />;
}
