import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['T', 'The number of cases. Each case is:'],
    ['C J', 'How many activities Cameron and Jamie have.'],
    ['start end', "C + J lines, Cameron's first, in minutes from midnight. Each carer owes 720 minutes."],
  ],
  json: [
    [
      'carers',
      'Two of { name?, share?, activities }. A share is time on duty, as minutes or "72:00"; half by default.',
    ],
    ['activities', 'A list of { start, end, label? }. A time is minutes, "09:30" or "Tue 09:30".'],
    ['period?', '"day" (the default), "week", or minutes.'],
  ],
};
