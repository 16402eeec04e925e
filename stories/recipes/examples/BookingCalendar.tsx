import { useState } from 'react';
import { Calendar } from '../Calendar';
import { say } from '../dates';
import '../../support/layout.css';

const FULLY_BOOKED = [9, 17, 18];

export function BookingCalendar() {
  const [date, setDate] = useState(new Date(2027, 5, 10));
  return (
    <div className="stack snug">
      <Calendar
        value={date}
        onChange={setDate}
        isUnavailable={(day) => FULLY_BOOKED.includes(day.getDate())}
      />
      <output className="quiet">{say(date, { dateStyle: 'long' })} chosen</output>
    </div>
  );
}
