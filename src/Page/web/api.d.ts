// What the page and its server say to each other. These routes serve the page alone, and may change in any release.
//
// Bodies are JSON. A request other than GET carries the header `X-LotCut: page`. In an answer every field is present,
// and null where it has no value. Periods count from 1. Rows count from 1 as in a spreadsheet, and columns from 0.
// Every string may hold a user's text, and is to be shown as text.
//
// The content security policy allows scripts, styles, images, fonts and frames from the server itself, and images
// from `data:`. It allows no inline script, no `eval`, no <style> element and no style attribute in markup. Setting
// `element.style` from a script is allowed.

export interface Routes {
  /** The jobs of the folder, the examples, the kept layouts and the limits. */
  "GET /api/home": { response: Home };
  /** Starts a job. Input that cannot be read still makes one, and its reading says what is wrong. */
  "POST /api/jobs": { request: NewJob; response: Job };
  /** Small and quick. Poll it to learn what another tab did. */
  "GET /api/jobs/{id}": { response: Job };
  /** Moves the job's folder into `removed/`. */
  "POST /api/jobs/{id}/remove": { request: Revised; response: Home };

  /** The cells of the input, and how they were read. */
  "GET /api/jobs/{id}/reading": { response: Reading };
  /** Replaces all options. */
  "POST /api/jobs/{id}/options": { request: Revised & { options: Options }; response: Reread };
  /** Gives a column one of its sheet's `roles`, or "ignore". Null leaves it to the reader again. */
  "POST /api/jobs/{id}/role": {
    request: Revised & { sheet: number; column: number; role: string | null };
    response: Reread;
  };
  /** Edits cells, adds rows, leaves rows out and takes them back. The user's file is not changed. */
  "POST /api/jobs/{id}/cells": { request: Revised & { cells?: CellEdit[]; rows?: RowEdit[] }; response: Reread };
  /** Gives a cut list a table of stock or offcuts, in place of one of the same name. Null content removes it. */
  "POST /api/jobs/{id}/stock-file": { request: Revised & { name: string; content: string | null }; response: Reread };
  /** Keeps the job's roles and reading options under a name, as a file that `--layout` reads too. */
  "POST /api/jobs/{id}/save-layout": { request: { name: string }; response: Home };
  /** Replaces the job's roles and reading options by those of a kept layout. */
  "POST /api/jobs/{id}/use-layout": { request: Revised & { name: string }; response: Reread };

  /** Starts a solve, and answers at once. One solve runs at a time in the whole folder. */
  "POST /api/jobs/{id}/solve": { request: SolveRequest; response: Job };
  /** The running or the last solve. Poll it while it is running. */
  "GET /api/jobs/{id}/run": { response: Run };
  /** Asks the solve to stop with its best plan. Go on polling until the run has ended. */
  "POST /api/jobs/{id}/stop": { response: Run };

  /** The accepted plan. */
  "GET /api/jobs/{id}/plan": { response: Plan };
  /** A page to print, as `lotcut report` writes it. It may be framed. `download=1` saves it as a file. */
  "GET /api/jobs/{id}/print": { query: PrintQuery; response: Blob };
  /** One of the job's `downloads`, as an attachment. */
  "GET /api/jobs/{id}/download/{file}": { response: Blob };

  /** The ticks of the accepted plan. */
  "GET /api/jobs/{id}/ticks": { response: Ticks };
  /** Sets ticks, all or none. Those of other tabs are merged. To undo one, send it with `was` and `state` swapped. */
  "POST /api/jobs/{id}/ticks": { request: { plan: number; ticks: TickEdit[] }; response: Ticks };

  /** What a lock, a rush order or a moved date can name. */
  "GET /api/jobs/{id}/choices": { response: Choices };
  /** Locks rows of the accepted plan, beside those that are locked already. It takes effect at once. */
  "POST /api/jobs/{id}/lock": { request: LockRequest; response: Job };
  /** Takes away all locks, and frees all periods. Ticked bars stay in every later plan all the same. */
  "POST /api/jobs/{id}/unlock": { request: Revised; response: Job };
  /** The plan that waits to be accepted, with what it changes. */
  "GET /api/jobs/{id}/proposal": { response: Proposal };
  /** Makes the proposal the accepted plan, and its rush orders and dates part of the job. Ticks are carried over. */
  "POST /api/jobs/{id}/accept": { request: Revised; response: Job };
  "POST /api/jobs/{id}/discard": { request: Revised; response: Job };
  /** Rolls on, with the ticks as what happened. The job then has no plan, and its next solve starts from the rest. */
  "POST /api/jobs/{id}/roll": { request: RollRequest; response: Rolled };
}

/** The body of every answer that is not 200. */
export interface Failure {
  /**
   * input 400, refused 403, missing 404, tooLarge 413, fault 500. With 409: `stale` if another tab changed the job, so
   * fetch it again; `busy` if a solve is running.
   */
  kind: "input" | "refused" | "missing" | "stale" | "busy" | "tooLarge" | "fault";
  message: string;
}

/** The job's revision as the tab last saw it. A request with any other is refused as stale. */
export interface Revised {
  revision: number;
}

export interface Home {
  /** The folder of work, as a path. */
  folder: string;
  version: string;
  /** The most bytes that the files of one upload may have together. */
  uploadLimit: number;
  /** The last changed comes first. */
  jobs: { id: string; name: string; changed: string; hasPlan: boolean; isSolving: boolean }[];
  examples: { id: string; title: string; description: string }[];
  layouts: string[];
  /** The sheets of labels, by their Avery numbers. */
  labelSheets: string[];
}

/** Has one of `files`, `text` and `example`. */
export interface NewJob {
  name?: string;
  /** One cut list, workbook or JSON instance, or the CSV files of a plant's folder. The content is in base64. */
  files?: { name: string; content: string }[];
  /** Pasted or typed rows under a header, between tabs, commas or semicolons. */
  text?: string;
  example?: string;
  options?: Options;
  /** A kept layout to read it with. */
  layout?: string;
}

export interface Job {
  id: string;
  name: string;
  /** Rises with every change but a tick. */
  revision: number;
  /** Rises with every tick. */
  tickRevision: number;
  /** Whether the input reads without an error, so that it can be solved. */
  isReadable: boolean;
  /** The number of the accepted plan, which changes when another is accepted. */
  plan: number | null;
  /** The input has been edited since the plan was made. The plan can still be read and ticked, but not rolled. */
  isPlanOutdated: boolean;
  hasProposal: boolean;
  isSolving: boolean;
  /** Whether `GET run` has anything to tell. */
  hasRun: boolean;
  /** Accepted rush orders and moved dates, each as a sentence. They lie over the cells until the next roll. */
  amendments: string[];
  locks: { orderLines: number; bars: number; assemblies: number; frozenPeriods: number };
  /** Those that there are of: plan.xlsx, plan.json, instance.xlsx, instance.json, rack.csv, happened.csv. */
  downloads: string[];
  /** The job's own folder, as a path. */
  folder: string;
}

/** The options of the command line, as a person types them: a length may have a unit. None is ever a path. */
export interface Options {
  stock?: { length: string; price?: string | null; count?: string | null; material?: string | null }[];
  kerf?: string | null;
  trim?: string | null;
  minOffcut?: string | null;
  patternCost?: string | null;
  skipNoLength?: boolean;
  sheet?: string | null;
  unit?: string | null;
  timeUnit?: string | null;
  decimal?: "point" | "comma" | null;
  dates?: "dmy" | "mdy" | null;
  groupBy?: "day" | "week" | "month" | null;
  firstPeriod?: string | null;
  workingDays?: string | null;
  holidays?: string | null;
  encoding?: string | null;
  /** Each is ROLE=HEADING. The route `role` fills this and `ignore`; send them back as they came. */
  columns?: string[];
  ignore?: string[];
}

export interface Reread {
  job: Job;
  reading: Reading;
}

export interface Reading {
  /** `plant` gives its own stock and saws, `json` has no sheets, and `unknown` is a spreadsheet with an error. */
  kind: "cutList" | "plant" | "json" | "unknown";
  /** How much was read, in one sentence. Empty with an error. */
  summary: string;
  /** What stops the reading. Its text may name options of the command line, such as --decimal. */
  error: Check | null;
  /** The error is only that a cut list has no stock yet. The totals are there all the same. */
  needsStock: boolean;
  /** What may be wrong or was left out. */
  checks: Check[];
  /** What else was decided, which needs no action. */
  remarks: string[];
  sheets: Sheet[];
  unit: string | null;
  /** What is to be cut, over all periods and with the parts of all products. */
  totals: { material: string | null; parts: number; pieces: number; length: number }[];
  options: Required<Options>;
  stockFiles: string[];
}

export interface Check {
  text: string;
  /** A cell; a whole row if `column` is null; a whole column if `row` is null. Empty if it is of no one place. */
  places: { sheet: number; row: number | null; column: number | null }[];
}

export interface Sheet {
  name: string;
  /** The number of the row with the headings, if one was found. */
  headerRow: number | null;
  /** One for each column from A on. */
  columns: {
    letter: string;
    heading: string;
    /** What it is read as, in words, such as "length"; null if nothing reads it. */
    use: string | null;
    /** The role that the user gave it, or "ignore". */
    chosen: string | null;
  }[];
  /** The roles that a column of this sheet can be given. */
  roles: string[];
  /** The rows that hold something, the header among them. `cells` may be shorter than `columns`. */
  rows: { number: number; cells: string[] }[];
  /** The rows that the user left out. They are still in `rows`. */
  leftOut: number[];
  /** The cells that the user changed, with what the file has. */
  edited: { row: number; column: number; original: string }[];
}

/** A row that the sheet does not have is added. Null takes the edit back. */
export interface CellEdit {
  sheet: number;
  row: number;
  column: number;
  text: string | null;
}

export interface RowEdit {
  sheet: number;
  row: number;
  leftOut: boolean;
}

/**
 * The search starts from the accepted plan, if there is one, and keeps all locked and ticked bars. Its plan waits as a
 * proposal if there are `changes`, or if the accepted plan has ticks or locks. Otherwise it is accepted at once.
 */
export interface SolveRequest extends Revised {
  /** The time limit, from 1 to 3600. The default is 60. */
  seconds?: number;
  /** Where not all demand can be met, plan what can be. */
  partial?: boolean;
  /** Stay close to the accepted plan, for at most this share more cost, such as 0.02. */
  steady?: number | null;
  changes?: Change[];
}

export type Change =
  /** One line of a new order, for one of the `products` or `items` of `Choices`. */
  | { kind: "rush"; order: string; product?: string | null; item?: string | null; period: number; quantity: number }
  /** All lines of an order become due in this period. */
  | { kind: "move"; order: string; period: number }
  /** Takes back one of the job's `amendments`, by its place in that list. */
  | { kind: "revert"; index: number };

export interface Run {
  /** `accepted` and `proposed` have a plan. `infeasible` is proven; `unknown` ran out of time or was stopped. */
  state: "running" | "accepted" | "proposed" | "infeasible" | "unknown" | "failed";
  stage: "searching" | "explaining" | "writing";
  isStopping: boolean;
  seconds: number;
  timeLimit: number;
  /** A point for each change of the cost or the bound, thinned to a few hundred. The gap is a share, from 0 to 1. */
  points: { seconds: number; cost: number | null; bound: number; gap: number | null }[];
  /** As in a plan. */
  costIsLength: boolean;
  unit: string | null;
  currency: string | null;
  /** For `infeasible`. A text that begins with "Or else" is an alternative to the one before it. */
  why: { text: string; changes: string[] }[];
  /** For `failed`. */
  error: string | null;
  /** What was asked, to ask again with `partial`. Its revision is of that time. */
  request: Required<SolveRequest>;
}

export interface Plan {
  number: number;
  summary: Summary;
  unit: string | null;
  currency: string | null;
  /** The name of each period. */
  periods: string[];
  /** The latest come first. A plain cut list has none. */
  orders: {
    name: string;
    due: number;
    complete: number;
    periodsLate: number;
    givenUp: number;
    lines: { name: string; quantity: number; due: number; complete: number; givenUp: number }[];
  }[];
  givenUp: { name: string; order: string | null; due: number; quantity: number; givenUp: number }[];
  /** What to buy. The stocks with no supplier come last, under null, and have no order to print. */
  suppliers: {
    name: string | null;
    /** Bars and deliveries together. */
    cost: number;
    lines: {
      stock: string;
      length: number;
      bars: number;
      packs: number | null;
      orderBy: number;
      arrives: number;
      cost: number;
    }[];
  }[];
  /** What is cut from the rack. */
  fromRack: { stock: string; length: number; bars: number }[];
  sheets: SawSheet[];
  assemblies: { period: number; product: string; quantity: number }[];
}

export interface Summary {
  /** `optimal` is proven. With `feasible`, a cheaper plan may exist. */
  status: "optimal" | "feasible";
  /** It gives up demand, and its bound is that of the plans which give up the same. */
  isPartial: boolean;
  cost: number;
  /** There are no prices, so the cost is the length of the stock bought. */
  costIsLength: boolean;
  costs: { label: string; cost: number }[];
  /** Null, as the gap is, if there is none, or if locks or ticks that it was proven under have been taken away. */
  bound: number | null;
  gap: number | null;
  bars: number;
  patterns: number;
  wasteLength: number;
  wasteShare: number;
  offcutsKept: number;
  lateOrders: number;
}

export interface SawSheet {
  period: number;
  machine: string;
  kerf: number;
  trim: number;
  /** In the order to cut them. */
  rows: {
    /** Unique in the plan. Ticks name it. */
    id: number;
    /** As the printed sheet has it, such as 3 or 4b. */
    mark: string;
    /** Begins with "offcut of" where the row cuts what an earlier one left. */
    stock: string;
    material: string | null;
    length: number;
    bars: number;
    lockedBars: number;
    /** Of one bar, longest first. */
    pieces: { item: string; length: number; count: number; note: string | null }[];
    remainder: number;
    fate: "keep" | "scrap" | null;
    /** The orders that its pieces are for. */
    orders: string[];
  }[];
}

export interface PrintQuery {
  machine?: string;
  /** The period's number. */
  period?: number;
  supplier?: string;
  labels?: string;
  skipLabels?: number;
  offcutsOnly?: 1;
  download?: 1;
}

export type TickState = "open" | "cut" | "miscut";

export interface Ticks {
  plan: number;
  tickRevision: number;
  /** The bars that are not open. `bar` counts from 0 within its row. */
  ticks: { row: number; bar: number; state: "cut" | "miscut"; spoiled: Record<string, number> | null }[];
}

export interface TickEdit {
  row: number;
  bar: number;
  /** The state that the tab showed. If the bar is in neither this nor the new one, the request is stale. */
  was: TickState;
  state: TickState;
  /** For a miscut: the pieces lost, by item, where the others are good. Without it the whole bar is lost. */
  spoiled?: Record<string, number> | null;
}

export interface Choices {
  periods: string[];
  machines: string[];
  products: string[];
  items: string[];
  orders: { name: string; due: number }[];
}

/** Has at least one of the four. */
export interface LockRequest extends Revised {
  /** Locks all rows up to this period, and lets nothing be added to them. */
  freeze?: number;
  periods?: number[];
  sheets?: { period: number; machine: string }[];
  /** Locks the purchases that are to be ordered by this period. */
  orderedBy?: number;
}

export interface Proposal {
  /** The changes that were asked for, each as a sentence. */
  asked: string[];
  plan: Plan;
  /** Null if there is no accepted plan. */
  costBefore: number | null;
  costAfter: number;
  bars: { kept: number; dropped: number; added: number };
  /** Each row that differs, as `lotcut compare` words it. */
  rows: { period: number; text: string }[];
  /** The orders that are later or earlier than they were, in periods. */
  orders: { name: string; lateBefore: number | null; lateAfter: number }[];
}

export interface RollRequest extends Revised {
  /** As the tab last saw it, so that what is rolled is what was previewed. */
  tickRevision: number;
  /** The number of periods that are done. */
  done: number;
  /** What became of the bars of those periods that have no tick. */
  unticked: "cut" | "notCut";
  /** Adds as many periods at the end. A job of one period needs it. */
  keepHorizon: boolean;
  /** Only says what would come of it. */
  preview: boolean;
}

export interface Rolled {
  job: Job;
  /** The bars of the periods done. */
  bars: { cut: number; miscut: number; unticked: number };
  /** What is on hand, on order and late, as `lotcut roll` says it. */
  summary: string;
  /** A sentence for each planned cut or assembly that was left without its bars or parts. */
  consequences: string[];
  checks: string[];
}
