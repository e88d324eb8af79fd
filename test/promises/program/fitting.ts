// Each exported type against its released self. This file is only compiled.
import type * as root from 'bestplan';
import type * as badgeRelay from 'bestplan/badge-relay';
import type * as brewery from 'bestplan/brewery';
import type * as catAndMouse from 'bestplan/cat-and-mouse';
import type * as circuits from 'bestplan/circuits';
import type * as engines from 'bestplan/engines';
import type * as expedition from 'bestplan/expedition';
import type * as giantStep from 'bestplan/giant-step';
import type * as parenting from 'bestplan/parenting';
import type * as reactor from 'bestplan/reactor';
import type * as soccer from 'bestplan/soccer';
import type * as storm from 'bestplan/storm';
import type * as released from './released-types.js';

type Fields<Type> = Type extends unknown ? keyof Type : never;

/**
 * A program both reads and builds values of a type, so each must be assignable to the other. That would hold without an
 * optional field, so the fields are compared too. A call that takes or gives more needs a type with a new name.
 */
type Fits<Now, Then> = 0 extends 1 & Now
  ? false
  : [Now, Then, Fields<Then>] extends [Then, Now, Fields<Now>]
    ? true
    : false;
type AllTrue<Checks extends true[]> = Checks;

export type Root = AllTrue<
  [
    Fits<root.Optimal<number, string>, released.Optimal<number, string>>,
    Fits<root.Feasible<string>, released.Feasible<string>>,
    Fits<root.Unknown, released.Unknown>,
    Fits<root.Infeasible, released.Infeasible>,
    Fits<root.Verification, released.Verification>,
    Fits<root.ProofOptions, released.ProofOptions>,
    Fits<root.SearchOptions<string>, released.SearchOptions<string>>,
  ]
>;

export type Parenting = AllTrue<
  [
    Fits<parenting.Time, released.parenting.Time>,
    Fits<parenting.Activity, released.parenting.Activity>,
    Fits<parenting.Carer, released.parenting.Carer>,
    Fits<parenting.Instance, released.parenting.Instance>,
    Fits<parenting.Shift, released.parenting.Shift>,
    Fits<parenting.Plan, released.parenting.Plan>,
    Fits<parenting.Solution, released.parenting.Solution>,
    Fits<parenting.FormatOptions, released.parenting.FormatOptions>,
  ]
>;

export type Soccer = AllTrue<
  [
    Fits<soccer.Position, released.soccer.Position>,
    Fits<soccer.Instance, released.soccer.Instance>,
    Fits<soccer.Direction, released.soccer.Direction>,
    Fits<soccer.Motion, released.soccer.Motion>,
    Fits<soccer.Handling, released.soccer.Handling>,
    Fits<soccer.Action, released.soccer.Action>,
    Fits<soccer.Plan, released.soccer.Plan>,
    Fits<soccer.Solution, released.soccer.Solution>,
  ]
>;

export type BadgeRelay = AllTrue<
  [
    Fits<badgeRelay.Query, released.badgeRelay.Query>,
    Fits<badgeRelay.Instance, released.badgeRelay.Instance>,
    Fits<badgeRelay.Relay, released.badgeRelay.Relay>,
    Fits<badgeRelay.Plan, released.badgeRelay.Plan>,
    Fits<badgeRelay.Crossing, released.badgeRelay.Crossing>,
    Fits<badgeRelay.Solution, released.badgeRelay.Solution>,
    Fits<badgeRelay.QueryOptions, released.badgeRelay.QueryOptions>,
  ]
>;

export type Expedition = AllTrue<
  [
    Fits<expedition.Path, released.expedition.Path>,
    Fits<expedition.Instance, released.expedition.Instance>,
    Fits<expedition.Plan, released.expedition.Plan>,
    Fits<expedition.Solution, released.expedition.Solution>,
    Fits<expedition.SolveOptions, released.expedition.SolveOptions>,
  ]
>;

export type GiantStep = AllTrue<
  [
    Fits<giantStep.Instance, released.giantStep.Instance>,
    Fits<giantStep.Plan, released.giantStep.Plan>,
    Fits<giantStep.Solution, released.giantStep.Solution>,
  ]
>;

export type Brewery = AllTrue<
  [
    Fits<brewery.Brewery, released.brewery.Brewery>,
    Fits<brewery.Store, released.brewery.Store>,
    Fits<brewery.Path, released.brewery.Path>,
    Fits<brewery.Instance, released.brewery.Instance>,
    Fits<brewery.Value, released.brewery.Value>,
    Fits<brewery.Shipment, released.brewery.Shipment>,
    Fits<brewery.Plan, released.brewery.Plan>,
    Fits<brewery.Proof, released.brewery.Proof>,
    Fits<brewery.Solution, released.brewery.Solution>,
  ]
>;

export type Storm = AllTrue<
  [
    Fits<storm.Street, released.storm.Street>,
    Fits<storm.Instance, released.storm.Instance>,
    Fits<storm.Plan, released.storm.Plan>,
    Fits<storm.OddSet, released.storm.OddSet>,
    Fits<storm.Proof, released.storm.Proof>,
    Fits<storm.Solution, released.storm.Solution>,
  ]
>;

export type Reactor = AllTrue<
  [
    Fits<reactor.Block, released.reactor.Block>,
    Fits<reactor.Link, released.reactor.Link>,
    Fits<reactor.Instance, released.reactor.Instance>,
    Fits<reactor.Firing, released.reactor.Firing>,
    Fits<reactor.Plan, released.reactor.Plan>,
    Fits<reactor.Solution, released.reactor.Solution>,
  ]
>;

export type CatAndMouse = AllTrue<
  [
    Fits<catAndMouse.Cat, released.catAndMouse.Cat>,
    Fits<catAndMouse.Instance, released.catAndMouse.Instance>,
    Fits<catAndMouse.Plan, released.catAndMouse.Plan>,
    Fits<catAndMouse.OptimalProof, released.catAndMouse.OptimalProof>,
    Fits<catAndMouse.InfeasibleProof, released.catAndMouse.InfeasibleProof>,
    Fits<catAndMouse.Solution, released.catAndMouse.Solution>,
  ]
>;

export type Circuits = AllTrue<
  [
    Fits<circuits.Instance, released.circuits.Instance>,
    Fits<circuits.Slot, released.circuits.Slot>,
    Fits<circuits.Plan, released.circuits.Plan>,
    Fits<circuits.Solution, released.circuits.Solution>,
  ]
>;

export type Engines = AllTrue<
  [
    Fits<engines.MaxFlowArc, released.engines.MaxFlowArc>,
    Fits<engines.MaxFlowInput, released.engines.MaxFlowInput>,
    Fits<engines.MaxFlowResult, released.engines.MaxFlowResult>,
    Fits<engines.MinCostFlowArc, released.engines.MinCostFlowArc>,
    Fits<engines.MinCostFlowInput, released.engines.MinCostFlowInput>,
    Fits<engines.MinCostFlowResult, released.engines.MinCostFlowResult>,
    Fits<engines.MatchingEdge, released.engines.MatchingEdge>,
    Fits<engines.MatchingInput, released.engines.MatchingInput>,
    Fits<engines.MatchingBlossom, released.engines.MatchingBlossom>,
    Fits<engines.MatchingDuals, released.engines.MatchingDuals>,
    Fits<engines.MatchingResult, released.engines.MatchingResult>,
  ]
>;
