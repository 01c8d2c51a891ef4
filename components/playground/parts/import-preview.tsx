import type { JSX } from 'preact';
import type { ReadOptions, Role } from '../../../src/formats/reading.ts';
import type { Understood } from '../work/open-file.ts';

const SIDES = ['online', 'offline'] as const;
type Side = (typeof SIDES)[number];

const ASIDES: Partial<Record<Role, string>> = { weight: 'weight', unused: 'not used' };

interface Props {
  readonly understood: Understood;
  readonly options: ReadOptions;
  onChange(options: ReadOptions): void;
}

/** The first rows as they were understood. Pressing a side above a column makes the column that side. */
export function ImportPreview({ understood, options, onChange }: Props): JSX.Element {
  const { header, rows, roles } = understood.preview;

  function choose(side: Side, column: number): void {
    // What was settled about the old sides need not hold of the new.
    const kept = { ...options, order: undefined };
    if (!understood.hasEnds) return onChange({ ...kept, transpose: !options.transpose || undefined });
    const ends = { online: roles.indexOf('online'), offline: roles.indexOf('offline') };
    const other = side === 'online' ? 'offline' : 'online';
    if (ends[other] === column || ends[other] < 0)
      ends[other] = ends[side] < 0 ? Number(column === 0) : ends[side];
    ends[side] = column;
    const ignore = options.ignore?.filter((number) => number !== column + 1);
    onChange({ ...kept, transpose: undefined, ignore, columns: [ends.online + 1, ends.offline + 1] });
  }

  function leaveOut(ignore: readonly number[]): void {
    const columns = options.columns?.some((number) => ignore.includes(number)) ? undefined : options.columns;
    // With fewer columns, the same table might pass for another kind.
    onChange({ ...options, ...understood.shape, columns, weight: undefined, ignore });
  }

  // Outside an edge list, a run of columns is one side together.
  const starts = roles.flatMap((role, column) =>
    understood.hasEnds || role !== roles[column - 1] ? [column] : [],
  );
  const marks = (column: number): JSX.Element[] =>
    SIDES.map((side) => (
      <button
        type="button"
        data-role={side}
        aria-label={`Column ${column + 1} is ${side}`}
        aria-pressed={roles[column] === side}
        onClick={() => roles[column] === side || choose(side, column)}
      >
        {side}
      </button>
    ));

  return (
    <div class="pg-preview" role="group" aria-label="The first rows, as they were read" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {starts.map((column, i) => (
              <td key={column} colSpan={(starts[i + 1] ?? roles.length) - column}>
                {(understood.hasEnds || !ASIDES[roles[column]]) && (
                  <span class="pg-marks">{marks(column)}</span>
                )}
                {ASIDES[roles[column]] && <small>{ASIDES[roles[column]]}</small>}
              </td>
            ))}
          </tr>
          {header && (
            <tr>
              {header.map((name, column) => {
                const Cell = name === '' ? 'td' : 'th';
                return <Cell data-role={roles[column]}>{name}</Cell>;
              })}
            </tr>
          )}
        </thead>
        <tbody>
          {rows.map((cells) => (
            <tr>
              {cells.map((cell, column) => (
                <td data-role={roles[column]}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
        {understood.switches.some(Boolean) && (
          <tfoot>
            <tr>
              {understood.switches.map((ignore, column) => (
                <td key={column}>
                  {ignore && (
                    <span class="pg-marks">
                      <button
                        type="button"
                        aria-label={`Ignore column ${column + 1}`}
                        aria-pressed={roles[column] === 'unused'}
                        onClick={() => leaveOut(ignore)}
                      >
                        ignore
                      </button>
                    </span>
                  )}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

/** Pressing one of the values in the table makes it mean no edge. */
export function NonEdges({ understood, options, onChange }: Props): JSX.Element | null {
  const { nonEdge = [] } = options;
  const values = [...new Set([...understood.preview.values, ...nonEdge.filter(Boolean)])];
  if (values.length < 2 && nonEdge.length === 0) return null;

  function toggle(value: string): void {
    const next = nonEdge.includes(value) ? nonEdge.filter((one) => one !== value) : [...nonEdge, value];
    onChange({ ...options, ...understood.shape, nonEdge: next.length > 0 ? next : undefined });
  }
  return (
    <div class="pg-marks pg-non-edges" role="group" aria-label="Values that mean no edge">
      <small>Means no edge:</small>
      {values.map((value) => (
        <button
          key={value}
          type="button"
          aria-label={`${value} means no edge`}
          aria-pressed={nonEdge.includes(value)}
          onClick={() => toggle(value)}
        >
          {value}
        </button>
      ))}
    </div>
  );
}
