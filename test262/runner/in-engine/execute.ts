import { describeThrown, type Outcome, type Program } from "./protocol.ts";

export interface Realm {
  global: Record<string, unknown>;
  evalScript(code: string): unknown;
  importModule(path: string): Promise<unknown>;
}

/** The runner declares it before the bundle of this code. */
declare const programs: Program[];

const asyncPolls = 500;
const pollMilliseconds = 10;

/** Gives a new realm the globals that test262 asks of a host. */
function createTestRealm(createRealm: () => Realm, print: (line: string) => void): Realm {
  const realm = createRealm();
  const $262 = {
    global: realm.global,
    evalScript: realm.evalScript,
    createRealm: () => createTestRealm(createRealm, print).global.$262,
  };
  for (const [name, value] of Object.entries({ print, $262 })) {
    Object.defineProperty(realm.global, name, { value, writable: true, configurable: true });
  }
  return realm;
}

async function execute(program: Program, createRealm: () => Realm): Promise<Outcome> {
  const printed: string[] = [];
  const realm = createTestRealm(createRealm, (line) => printed.push(line));
  try {
    for (const script of program.scripts) realm.evalScript(script);
    if (program.module) await realm.importModule(program.module);
  } catch (thrown) {
    return { error: describeThrown(thrown), printed };
  }
  for (let poll = 0; program.async && printed.length === 0 && poll < asyncPolls; poll++) {
    await new Promise((resume) => setTimeout(resume, pollMilliseconds));
  }
  return { printed };
}

/** Resolves to the JSON of one `Outcome` for each program. */
export async function executeAll(
  createRealm: () => Realm,
  endProgram?: () => void,
): Promise<string> {
  const outcomes: Outcome[] = [];
  for (const program of programs) {
    outcomes.push(await execute(program, createRealm));
    endProgram?.();
  }
  // The jobs of the last programs may yet print.
  await new Promise((resume) => setTimeout(resume, 0));
  return JSON.stringify(outcomes);
}
