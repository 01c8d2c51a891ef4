import type { Chooser, OnlineAlgorithm, Pourer } from '../interface.ts';
import type { Dice } from './dice.ts';
import type { Beginning, Fault, Form, Harness, Position, Reply } from './protocol.ts';

/**
 * Runs the algorithm that `load` gives, and writes down what it does. Scoring is left to the referee.
 * The sandbox runs this function's own text, so it must refer to nothing outside itself.
 */
export function createHarness(
  load: () => OnlineAlgorithm,
  dice: Dice,
  position: Position,
  tolerance: number,
): Harness {
  let graph: Beginning = { offline: 0, neighbours: [] };
  let form: Form | null = null;
  let zeros: number[] = [];
  let scratch: number[] = [];
  let everyone: boolean[] = [];

  function use(next: Beginning | undefined): void {
    graph = next ?? graph;
    if (zeros.length === graph.offline) return;
    zeros = Array.from({ length: graph.offline }, () => 0);
    scratch = zeros.slice();
    everyone = zeros.map(() => true);
  }

  const fault = (kind: Fault['kind'], message: string, code?: unknown): Fault => ({
    kind,
    message,
    arrival: position.arrival,
    // QuickJS tells where a function begins.
    line: (code as { lineNumber?: number } | undefined)?.lineNumber,
  });

  function describe(value: unknown): string {
    if (value instanceof Promise) return 'a promise';
    if (typeof value === 'function') return 'a function';
    if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
    if (typeof value === 'bigint') return `${value}n`;
    return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
  }

  const unknownNames = new Set<string>();

  /** The prototype of all that the code is handed, so it hears only of the names that are missing there. */
  const watcher = new Proxy(Object.freeze({}), {
    get(target, name, handed) {
      if (typeof name === 'string' && !(name in target) && name !== 'toJSON' && unknownNames.size < 5) {
        const names = Object.keys(handed).join(', ');
        unknownNames.add(
          `The code asks for ${describe(name)}, and gets undefined. The names there are ${names}.`,
        );
      }
      return Reflect.get(target, name, handed);
    },
  });
  const random = Object.freeze({ __proto__: watcher, ...dice.random });

  // Classes, since engines are slow to give a literal a prototype.
  class Choosing {
    vertex!: number;
    neighbours!: number[];
    exposed!: number[];
    timesSeen!: number[];
  }
  class Pouring {
    vertex!: number;
    neighbours!: number[];
    loads!: number[];
    timesSeen!: number[];
  }
  class Setting {
    offline = graph.offline;
    online = graph.online ?? graph.neighbours.length;
    random = random;
  }
  for (const kind of [Choosing, Pouring, Setting]) {
    Object.freeze(Object.setPrototypeOf(Object.freeze(kind).prototype, watcher));
  }

  function wrongChoice(partner: unknown, allowed: number[], choose: unknown): Fault {
    const listed = `${allowed.slice(0, 12).join(', ')}${allowed.length > 12 ? ', …' : ''}`;
    const toPass =
      form === 'choose' ? ', or null to pass' : partner === null ? '. To pass, return { choose }' : '';
    const message = `The rule returned ${describe(partner)}, which is not an exposed neighbour. Return one of exposed = [${listed}]${toPass}.`;
    return fault('choice', message, choose);
  }

  /* eslint-disable no-var -- Shaped for QuickJS, which checks a `let` at every use, and copies fastest by `toSpliced`. */
  function playIntegral(choose: Chooser['choose'], owner: unknown, choices: number[]): Fault | undefined {
    var { neighbours: rows, offline } = graph;
    var isExposed = everyone.toSpliced(0, 0);
    var timesSeen = zeros.toSpliced(0, 0);
    /** Filled from its end, down to `start`. */
    var found = scratch;
    var mayPass = form === 'choose';
    for (var vertex = 0, arrivals = rows.length; vertex < arrivals; vertex++) {
      var row = rows[vertex];
      var degree = row.length;
      var start = offline;
      var i = degree;
      if (degree > 0) {
        do {
          i--;
          if (isExposed[row[i]]) {
            start--;
            found[start] = row[i];
          }
        } while (i);
      }
      var partner: number | null = null;
      if (start < offline || mayPass) {
        position.arrival = vertex;
        var arrival = new Choosing();
        arrival.vertex = vertex;
        arrival.neighbours = row.toSpliced(0, 0);
        arrival.exposed = found.toSpliced(0, start);
        arrival.timesSeen = timesSeen;
        partner = mayPass ? choose.call(owner, arrival) : choose(arrival);
        if (partner !== null && row.includes(partner) && isExposed[partner]) isExposed[partner] = false;
        else if (partner !== null || !mayPass) return wrongChoice(partner, found.slice(start), choose);
      }
      choices.push(partner ?? -1);
      if (degree & 1) ++timesSeen[row[--degree]];
      if (degree > 0) {
        do {
          degree--;
          ++timesSeen[row[degree]];
          degree--;
          ++timesSeen[row[degree]];
        } while (degree);
      }
    }
    return undefined;
  }
  /* eslint-enable no-var */

  function playFractional(pourer: Pourer, choices: number[]): Fault | undefined {
    const rows = graph.neighbours;
    // The code sees a copy of the loads, so it does no harm by adding its own amounts to them.
    const [held, loads, timesSeen] = [zeros.slice(), zeros.slice(), zeros.slice()];
    const refuse = (words: string): Fault => fault('choice', `pour returned ${words}.`, pourer.pour);
    for (let vertex = 0; vertex < rows.length; vertex++) {
      const row = rows[vertex];
      position.arrival = vertex;
      const amounts = pourer.pour(
        Object.assign(new Pouring(), { vertex, neighbours: row.toSpliced(0, 0), loads, timesSeen }),
      );
      const length = typeof amounts === 'object' ? amounts?.length : undefined;
      if (length !== row.length) {
        const given = length === undefined ? describe(amounts) : `a list of ${describe(length)}`;
        return refuse(`${given}. Return a list of ${row.length}: an amount for each of neighbours`);
      }
      let [asked, left] = [0, 1];
      for (let i = 0; i < length; i++) {
        const v = row[i];
        const amount = amounts[i];
        const room = 1 - held[v];
        if (typeof amount !== 'number' || !(amount >= -tolerance && amount <= room + tolerance)) {
          return refuse(
            `${describe(amount)} for the neighbour ${v}, whose load is ${held[v]}. Give a number from 0 to ${room}`,
          );
        }
        const poured = Math.max(0, Math.min(amount, room, left));
        asked += amount;
        left -= poured;
        loads[v] = held[v] += poured;
        timesSeen[v]++;
        choices.push(poured);
      }
      if (asked > 1 + tolerance) return refuse(`amounts that add up to ${asked}. An arrival has 1 to give`);
    }
    return undefined;
  }

  function formOf(made: Partial<Chooser & Pourer> | undefined): Form | null {
    if (typeof made === 'function') return 'rule';
    const chooses = typeof made?.choose === 'function';
    if (chooses === (typeof made?.pour === 'function')) return null;
    return chooses ? 'choose' : 'pour';
  }

  function play(choices: number[]): Fault | undefined {
    position.arrival = null;
    const algorithm = load();
    if (typeof algorithm !== 'function') {
      return fault(
        'shape',
        'The code exports no algorithm. Write “export default function” before the outer function.',
      );
    }
    const made = algorithm(new Setting());
    const found = formOf(made as object);
    if (!found) {
      const message = `The outer function returned ${describe(made)}. Return the rule for each arrival, such as ({ exposed }) => exposed[0], or an object with just one of the functions choose and pour.`;
      return fault('shape', message, algorithm);
    }
    if (found !== (form ??= found)) {
      const message = `The outer function returned the form “${form}” in one run and “${found}” in another. Keep to one.`;
      return fault('shape', message, algorithm);
    }
    if (found === 'pour') return playFractional(made as Pourer, choices);
    return playIntegral(typeof made === 'function' ? made : (made as Chooser).choose, made, choices);
  }

  function attempt(choices: number[]): Fault | undefined {
    try {
      return play(choices);
    } catch (error) {
      if (!(error instanceof Error)) return fault('exception', `The code threw ${describe(error)}.`);
      return { ...fault('exception', `${error.name}: ${error.message}`), stack: `${error.stack}` };
    }
  }

  return (request) => {
    const choices: number[] = [];
    const odds: (number | string)[] = [];
    unknownNames.clear();
    const reply = (ending: Partial<Reply>): Reply => ({
      runs: position.runs,
      form,
      choices,
      odds,
      next: null,
      unbounded: false,
      unknownNames: [...unknownNames],
      drewReal: dice.drewReal(),
      ...ending,
    });
    const trials = 'trials' in request ? request.trials : null;
    if ('tape' in request) {
      use(request.graph);
      dice.follow(request.tape);
    }
    for (position.runs = 0; position.runs < request.count;) {
      if (trials) {
        use(trials[position.runs].graph);
        dice.seed(trials[position.runs].seed);
      }
      const found = attempt(choices);
      if (found) return reply({ fault: found });
      const state = trials ? 'more' : dice.advance(odds);
      if (state === 'unbounded') return reply({ unbounded: true });
      if (state === 'diverged') return reply({ fault: { kind: 'replay', message: '', arrival: null } });
      position.runs++;
      if (state === 'last') return reply({});
    }
    return reply({ next: trials ? null : dice.tape() });
  };
}
