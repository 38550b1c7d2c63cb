import type Big from 'big.js';
import styles from './Chart.module.css';

// Heights are in pixels and widths in per cent, so the text keeps its size at any width.
const HEIGHT = 112;
const TOP = 22;
const BOTTOM = 88;
const LABEL_GAP = 8;
const MOST_LABELLED_POINTS = 7;

interface ChartProps {
  title: string;
  shape: 'bars' | 'line';
  /** A figure for each move. */
  figures: Big[];
  /** The same by the wrong method, drawn as a dashed line. */
  wrongFigures?: Big[];
  format: (figure: Big) => string;
}

export function Chart({title, shape, figures, wrongFigures = [], format}: ChartProps) {
  const numbers = [...figures, ...wrongFigures].map((figure) => figure.toNumber());
  const lowest = Math.min(0, ...numbers);
  const range = Math.max(0, ...numbers) - lowest || 1;
  const slot = 100 / figures.length;
  const x = (index: number, offset = 0) => `${((index + 0.5 + offset) * slot).toFixed(2)}%`;
  const y = (figure: Big | 0) =>
    Math.round(BOTTOM - ((Number(figure) - lowest) / range) * (BOTTOM - TOP));
  const labelEvery = Math.ceil(figures.length / MOST_LABELLED_POINTS);
  // A label goes above its point, unless the wrong method's line is there.
  const labelY = (figure: Big, index: number) =>
    wrongFigures[index]?.gt(figure) && y(figure) < BOTTOM - LABEL_GAP
      ? y(figure) + 2 * LABEL_GAP
      : Math.min(y(figure), y(0)) - LABEL_GAP;

  const line = (series: Big[]) =>
    series.map((figure, index) => (
      <g key={index}>
        <line
          x1={x(Math.max(0, index - 1))}
          y1={y(series[index - 1] ?? figure)}
          x2={x(index)}
          y2={y(figure)}
        />
        <circle cx={x(index)} cy={y(figure)} r={3} />
      </g>
    ));

  const bars = figures.map((figure, index) => (
    <rect
      key={index}
      x={x(index, -0.25)}
      y={Math.min(y(figure), y(0))}
      width={`${(slot / 2).toFixed(2)}%`}
      height={Math.abs(y(figure) - y(0))}
      rx={2}
    />
  ));

  return (
    <div className={styles.chart}>
      <div aria-hidden="true">{title}</div>
      <svg role="img" aria-label={`${title}: ${figures.map(format).join(', ')}`} height={HEIGHT}>
        <line className={styles.axis} x1="0" x2="100%" y1={y(0)} y2={y(0)} />
        <g className={styles.wrong}>{line(wrongFigures)}</g>
        <g className={styles.right}>{shape === 'bars' ? bars : line(figures)}</g>
        {figures.map(
          (figure, index) =>
            (figures.length - 1 - index) % labelEvery === 0 && (
              <g key={index}>
                <text className={styles.figure} x={x(index)} y={labelY(figure, index)}>
                  {format(figure)}
                </text>
                <text x={x(index)} y={HEIGHT - 6}>
                  {index + 1}
                </text>
              </g>
            ),
        )}
      </svg>
    </div>
  );
}
