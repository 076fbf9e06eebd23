import { expect, it } from 'vitest';
import { periodOf } from '../../src/addresses/periods.ts';
import { datedReadings } from '../../src/locators/cited-date.ts';

it.each([
  [' (2024)', '2024'],
  [', 2024.', '2024'],
  [' 2024-06', '2024-06'],
  [' @2024-06-30', '2024-06-30'],
  [' June 2024', '2024-06'],
  [', as of 3 June 2024', '2024-06-03'],
  [' (June 3rd, 2024)', '2024-06-03'],
  [', Stand: 3.6.2024', '2024-06-03'],
  [' vom 3. März 2024', '2024-03-03'],
  [', au 1er août 2024', '2024-08-01'],
  [', 3 de junio de 2024', '2024-06-03'],
  [' z dnia 3 czerwca 2024 r.', '2024-06-03'],
  [', 30/06/2024', '2024-06-30'],
  [', 06/30/2024', '2024-06-30'],
  [', 3/4/2024', '2024'],
])('a citation that ends in "%s" is about %s', (end, date) => {
  const [{ citation, period }] = datedReadings(`Section II, paragraph 1${end}`);
  expect([citation, period]).toEqual(['Section II, paragraph 1', periodOf(date)]);
});

it.each(['§ 1003.2(a)', 'Section II, paragraph 1', 'Rule 4.2024', 'Notice 2982'])(
  '"%s" ends in no date',
  (citation) => {
    expect(datedReadings(citation)).toEqual([]);
  },
);
