import { lowerValues, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import type { Activity, Instance } from '../types.js';

export function* shrink({ carers: [first, second] }: Instance): Generator<Instance> {
  for (const smaller of [withoutRuns<Activity>, withEarlierActivity]) {
    for (const activities of smaller(first.activities)) yield { carers: [{ activities }, second] };
    for (const activities of smaller(second.activities)) yield { carers: [first, { activities }] };
  }
}

function withEarlierActivity(activities: readonly Activity[]): Iterable<Activity[]> {
  return withSmallerItem(activities, function* (activity) {
    const [start, end] = [Number(activity.start), Number(activity.end)];
    for (const earlier of lowerValues(start)) yield { start: earlier, end: earlier + end - start };
    for (const earlier of lowerValues(end, start + 1)) yield { start, end: earlier };
    for (const earlier of lowerValues(start)) yield { start: earlier, end };
  });
}
