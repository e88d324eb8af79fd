/** What is written, and what it means. */
export type Line = readonly [written: string, meaning: string];

/** For each problem, the lines of the contest's input, and the fields of its JSON. */
export const INPUT_FORMATS: Readonly<Record<string, { text: readonly Line[]; json: readonly Line[] }>> = {
  parenting: {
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
  },
  soccer: {
    text: [
      ['H W', "The field's height and width."],
      ['A B C', 'The fatigue for a metre that the ball rolls, for a kick, and for a metre moved.'],
      ['N', 'The number of players.'],
      ['south east', 'N lines. The first player has the ball, and the last stands at the goal.'],
    ],
    json: [
      ['height, width', "The field's size in metres."],
      [
        'rollCost, kickCost, stepCost',
        'The fatigue for a metre that the ball rolls, for a kick, and for a metre moved.',
      ],
      ['players', 'A list of { south, east }. The first has the ball, and the last stands at the goal.'],
    ],
  },
  'badge-relay': {
    text: [
      ['n q', 'The numbers of employees and of queries.'],
      ['t₁ … tₙ', 'The minutes that each needs to cross.'],
      ['x y a b K', 'q lines: of employees x to y (from 1) whose time is a to b, the K quickest cross.'],
    ],
    json: [
      ['times', 'The minutes that each employee needs to cross.'],
      [
        'queries',
        'A list of { firstEmployee?, lastEmployee?, minTime?, maxTime?, cap? }, with employees from 0. Of those in both ranges, the cap quickest cross.',
      ],
    ],
  },
  expedition: {
    text: [
      ['n m p S T', 'The numbers of points, paths and squads; the start and the goal. All count from 1. Each path is:'],
      ['from to value', 'A negative value is a toll.'],
      ['k s₁ … sₖ', 'How many squads cannot travel it, and which.'],
    ],
    json: [
      ['points, squads', 'How many there are. Both count from 0.'],
      ['start, goal', 'Where every walk begins and ends.'],
      ['paths', 'A list of { from, to, value, banned? }. A negative value is a toll; banned lists squads.'],
    ],
  },
  'giant-step': {
    text: [
      ['n k e', "The numbers of potholes and of step lengths, and the school's place. Home is at 0."],
      ['p₁ … pₙ', 'The potholes.'],
      ['s₁ … sₖ', 'The step lengths. Neither list repeats a number.'],
    ],
    json: [
      ['school', 'Where the walk must end. Home is at 0.'],
      ['potholes', 'The places where no step may land.'],
      ['steps', 'The lengths that a step may have.'],
    ],
  },
  brewery: {
    text: [
      ['n m', 'The numbers of breweries and of stores.'],
      ['a b c', 'n lines: x litres cost ax² + bx, up to c litres.'],
      ['d₁ … dₘ', 'What each store can hold.'],
      ['0 1 … 0', 'n lines of m: 1 where that brewery has a path to that store.'],
    ],
    json: [
      ['breweries', 'A list of { quadraticCost, linearCost, capacity }.'],
      ['stores', 'A list of { capacity }.'],
      ['paths', 'A list of { brewery, store }, both from 0.'],
    ],
  },
  storm: {
    text: [
      ['T', 'The number of cases. Each case is:'],
      ['N M K', 'The numbers of crossings and of streets, and the most streets to choose.'],
      ['r₁ … rₙ', 'The reading at each crossing.'],
      ['a b effect', 'M lines: a street between two crossings (from 1), and what it takes off the value.'],
    ],
    json: [
      ['readings', 'The reading at each crossing.'],
      ['streets', 'A list of { from, to, effect }, with crossings from 0. The effect is taken off the value.'],
      ['maxStreets', 'The most streets to choose.'],
    ],
  },
  reactor: {
    text: [
      ['n', 'The number of blocks.'],
      ['d₁ … dₙ', 'The energy that makes each fire.'],
      ['c₁ … cₙ', 'The energy that each then sends along every link.'],
      ['u v', 'n − 1 lines: the links of a tree, with blocks from 1.'],
    ],
    json: [
      [
        'blocks',
        'A list of { threshold, output }: the energy that makes it fire, and what it then sends along every link.',
      ],
      ['links', 'A list of pairs of blocks (from 0), which form a tree.'],
    ],
  },
  'cat-and-mouse': {
    text: [
      ['T', 'The number of cases. Each case is:'],
      ['n m k', "The number of cats, the line's length, and the hits that catch Jerry."],
      ['from to time cost', "n lines: a cat's run, when it starts, and its price."],
    ],
    json: [
      ['length', 'Jerry moves between 0 and this.'],
      ['health', 'How many cats must hit him.'],
      ['cats', 'A list of { from, to, time, cost }: a run, when it starts, and its price.'],
    ],
  },
  circuits: {
    text: [
      ['n', "The chip's size."],
      ['C./', 'n rows of slots: . is open, / is unusable, C holds a component.'],
      ['k c₁ … cₖ', "n lines: the length of a row's list, and its columns (from 1)."],
      ['a₁ … aₙ', "Each row's share, from 0 to 1, with at most three decimals."],
      ['b₁ … bₙ', "Each column's share."],
    ],
    json: [
      ['grid', 'The rows, as strings: . is open, / is unusable, C holds a component.'],
      ['lists', 'For each row, the columns (from 0) that together must hold at least as much.'],
      ['rowShares, columnShares', 'From 0 to 1, with at most three decimals.'],
      ['emptyList?', '"none" (no rule, the default) or "zero" (the row stays empty).'],
    ],
  },
};
