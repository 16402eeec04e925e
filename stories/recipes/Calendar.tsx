import { useEffect, useRef, useState } from 'react';
import { FocusGroup, Keyboard, Pressable } from 'react-responders';
import { Button } from './Button';
import { addDays, addMonths, isSameMonth, say, weekdayOf, weeksAround } from './dates';
import './Calendar.css';

interface CalendarProps {
  value: Date;
  onChange: (date: Date) => void;
  isUnavailable: (date: Date) => boolean;
}

/** In the month, FocusGroup has the arrows, and keeps its column past a disabled day. */
export function Calendar({ value, onChange, isUnavailable }: CalendarProps) {
  const table = useRef<HTMLTableElement>(null);
  const [shown, setShown] = useState({ date: value, hasFocus: false });
  useEffect(() => {
    if (shown.hasFocus)
      table.current?.querySelector<HTMLElement>(`[value="${shown.date.getDate()}"]`)?.focus();
  }, [shown]);
  const turn = (months: number) =>
    setShown({ date: addMonths(shown.date, months), hasFocus: false });

  /** The first available day from a date on, in steps of some days. */
  const available = (date: Date, step: number): Date =>
    isUnavailable(date) ? available(addDays(date, step), step) : date;

  function shortcutsFor(date: Date) {
    const goTo =
      (to: Date, step = 1) =>
      () =>
        setShown({ date: available(to, step), hasFocus: true });
    const ifOtherMonth = (step: number) =>
      !isSameMonth(available(addDays(date, step), step), date) && goTo(addDays(date, step), step);
    return {
      Left: ifOtherMonth(-1),
      Right: ifOtherMonth(1),
      Up: ifOtherMonth(-7),
      Down: ifOtherMonth(7),
      Home: goTo(addDays(date, -weekdayOf(date))),
      End: goTo(addDays(date, 6 - weekdayOf(date)), -1),
      PageUp: goTo(addMonths(date, -1)),
      PageDown: goTo(addMonths(date, 1)),
      'Shift+PageUp': goTo(addMonths(date, -12)),
      'Shift+PageDown': goTo(addMonths(date, 12)),
    };
  }

  const day = (date: Date) => (
    <td key={+date} aria-selected={+date === +value}>
      {isSameMonth(date, shown.date) && (
        <Keyboard shortcuts={shortcutsFor(date)}>
          <Pressable onPress={() => onChange(date)}>
            <button
              type="button"
              className="button"
              data-variant="icon"
              value={date.getDate()}
              aria-label={say(date, { dateStyle: 'long' })}
              aria-current={+date === +value}
              disabled={isUnavailable(date)}
            >
              {date.getDate()}
            </button>
          </Pressable>
        </Keyboard>
      )}
    </td>
  );

  const weeks = weeksAround(shown.date);
  const month = say(shown.date, { month: 'long', year: 'numeric' });
  return (
    <div className="calendar">
      <div className="calendar-heading">
        <Button variant="icon" aria-label="Previous month" onPress={() => turn(-1)}>
          ‹
        </Button>
        <h2 aria-live="polite">{month}</h2>
        <Button variant="icon" aria-label="Next month" onPress={() => turn(1)}>
          ›
        </Button>
      </div>
      <FocusGroup orientation="grid" wrap="flow">
        <table ref={table} role="grid" aria-label={month}>
          <thead>
            <tr>
              {weeks[0]!.map((date) => (
                <th key={+date} abbr={say(date, { weekday: 'long' })}>
                  {say(date, { weekday: 'short' })}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {weeks.map((week, index) => (
              <tr key={index}>{week.map(day)}</tr>
            ))}
          </tbody>
        </table>
      </FocusGroup>
    </div>
  );
}
