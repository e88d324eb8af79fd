// The first release's public types. Never edit them: the package must go on fitting these.
export type Optimal<Value, Plan> = { status: 'optimal'; value: Value; plan: Plan };
export type Feasible<Plan> = { status: 'feasible'; value: number; plan: Plan; bound: number };
export type Unknown = { status: 'unknown'; bound: number };
export type Infeasible = { status: 'infeasible'; reason: string };
export type Verification =
  | { ok: true; established: 'legal' | 'optimal' | 'infeasible' | 'nothing'; message: string }
  | { ok: false; rule: string; message: string };
export type ProofOptions = { proof?: boolean };
export type SearchOptions<Solution> = {
  timeLimit?: number;
  seed?: number;
  signal?: AbortSignal;
  onProgress?: (best: Solution) => void;
};

export declare namespace parenting {
  export type Time = number | string;
  export type Activity = { start: Time; end: Time; label?: string };
  export type Carer = { name?: string; activities: Activity[]; share?: number | string };
  export type Instance = { carers: [Carer, Carer]; period?: number | 'day' | 'week' };
  export type Shift = { carer: number; start: number; end: number };
  export type Plan = { shifts: Shift[] };
  export type Solution = Optimal<number, Plan> | Infeasible;
  export type FormatOptions = { firstCase?: number };
}

export declare namespace soccer {
  export type Position = { south: number; east: number };
  export type Instance = {
    height: number;
    width: number;
    rollCost: number;
    kickCost: number;
    stepCost: number;
    players: Position[];
  };
  export type Direction = 'north' | 'south' | 'east' | 'west';
  export type Motion = { type: 'kick' | 'move'; player: number; direction: Direction; metres: number };
  export type Handling = { type: 'take' | 'place'; player: number };
  export type Action = Motion | Handling;
  export type Plan = { actions: Action[] };
  export type Solution = Optimal<number, Plan>;
}

export declare namespace badgeRelay {
  export type Query = {
    firstEmployee?: number;
    lastEmployee?: number;
    minTime?: number;
    maxTime?: number;
    cap?: number;
  };
  export type Instance = { times: number[]; queries: Query[] };
  export type Relay = { selected: number; pairs: number };
  export type Plan = { relays: Relay[] };
  export type Crossing = { employees: number[]; to: 'right' | 'left'; minutes: number };
  export type Solution = Optimal<number[], Plan>;
  export type QueryOptions = { query?: number };
}

export declare namespace expedition {
  export type Path = { from: number; to: number; value: number; banned?: number[] };
  export type Instance = { points: number; squads: number; start: number; goal: number; paths: Path[] };
  export type Plan = { walks: number[][] };
  export type Solution = Optimal<number, Plan> | Feasible<Plan> | Infeasible;
  export type SolveOptions = SearchOptions<Solution>;
}

export declare namespace giantStep {
  export type Instance = { school: number; potholes: number[]; steps: number[] };
  export type Plan = { landings: number[] };
  export type Solution = Optimal<number[], Plan> | Infeasible;
}

export declare namespace brewery {
  export type Brewery = { quadraticCost: number; linearCost: number; capacity: number };
  export type Store = { capacity: number };
  export type Path = { brewery: number; store: number };
  export type Instance = { breweries: Brewery[]; stores: Store[]; paths: Path[] };
  export type Value = { litres: number; cost: string };
  export type Shipment = Path & { litres: string };
  export type Plan = { shipments: Shipment[] };
  export type Proof = { prices: string[] };
  export type Solution = Optimal<Value, Plan> & { proof?: Proof };
}

export declare namespace storm {
  export type Street = { from: number; to: number; effect: number };
  export type Instance = { readings: number[]; streets: Street[]; maxStreets: number };
  export type Plan = { streets: number[] };
  export type OddSet = { start: number; size: number; price: number };
  export type Proof = { streetPrice: number; crossingPrices: number[]; oddSets: OddSet[]; order: number[] };
  export type Solution = Optimal<number, Plan> & { proof?: Proof };
}

export declare namespace reactor {
  export type Block = { threshold: number; output: number };
  export type Link = [number, number];
  export type Instance = { blocks: Block[]; links: Link[] };
  export type Firing = { block: number; payment: number };
  export type Plan = { firings: Firing[] };
  export type Solution = Optimal<number, Plan>;
}

export declare namespace catAndMouse {
  export type Cat = { from: number; to: number; time: number; cost: number };
  export type Instance = { length: number; health: number; cats: Cat[] };
  export type Plan = { walls: number[][] };
  export type OptimalProof = { wallPrice: number; levels: number[] };
  export type InfeasibleProof = { levels: number[] };
  export type Solution =
    (Optimal<number, Plan> & { proof?: OptimalProof }) | (Infeasible & { proof?: InfeasibleProof });
}

export declare namespace circuits {
  export type Instance = {
    grid: string[];
    lists: number[][];
    rowShares: number[];
    columnShares: number[];
    emptyList?: 'none' | 'zero';
  };
  export type Slot = { row: number; column: number };
  export type Plan = { added: Slot[] };
  export type Solution = Optimal<number, Plan> | Feasible<Plan> | Unknown | Infeasible;
}

export declare namespace engines {
  export type MaxFlowArc = { readonly from: number; readonly to: number; readonly capacity: number };
  export type MaxFlowInput = {
    readonly nodes: number;
    readonly arcs: readonly MaxFlowArc[];
    readonly source: number;
    readonly sink: number;
  };
  export type MaxFlowResult = { value: number; flow: number[]; cut: number[] };
  export type MinCostFlowArc = MaxFlowArc & { readonly cost: number; readonly lower?: number };
  export type MinCostFlowInput = {
    readonly nodes: number;
    readonly arcs: readonly MinCostFlowArc[];
    readonly supply: readonly number[];
  };
  export type MinCostFlowResult =
    { status: 'optimal'; cost: number; flow: number[]; potentials: number[] } | { status: 'infeasible'; cut: number[] };
  export type MatchingEdge = { readonly u: number; readonly v: number; readonly weight: number };
  export type MatchingInput = {
    readonly nodes: number;
    readonly edges: readonly MatchingEdge[];
    readonly maxEdges?: number;
  };
  export type MatchingBlossom = { start: number; size: number; dual: number };
  export type MatchingDuals = { nodes: number[]; blossoms: MatchingBlossom[]; order: number[]; cap: number };
  export type MatchingResult = { weight: number; edges: number[]; duals: MatchingDuals };
}
