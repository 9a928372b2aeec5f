// The process that the backend starts: its variables, its arguments, and the `setup()` that it is waiting for.
import { environOf } from "../effects/unfollowed.ts";
import type { Machine, ProcessState } from "../machine.ts";
import { snapshotArguments } from "../snapshot.ts";
import { type Dict, List, Native, Tuple, Unknown, type Value } from "../values.ts";

/** Variables that the program which starts a build sets or changes. */
export const SET_BY_FRONTENDS = [
  "PATH",
  "PWD",
  "VIRTUAL_ENV",
  "PYTHONPATH",
  "PYTHONNOUSERSITE",
  "PEP517_BUILD_BACKEND",
  "_PYPROJECT_HOOKS_BUILD_BACKEND",
  "PIP_BUILD_TRACKER",
];

export function environDict(machine: Machine): Dict {
  const { env } = machine.host;
  // Earlier code of the build may have set a variable to something unknown, which refuses to be read.
  const given = Object.getOwnPropertyNames(env).flatMap((name): [string, Value][] => {
    const value = machine.attempt([], () => machine.ask(() => env[name]));
    return value === undefined ? [] : [[name, value]];
  });
  const varying = SET_BY_FRONTENDS.map((name): [string, Value] => [
    name,
    new Unknown(machine.control.cause(`the variable \`${name}\``)),
  ]);
  return Object.assign(machine.dict([...given, ...varying]), {
    born: 0,
    blurred: machine.control.cause("the whole environment"),
  });
}

export function argvMember(machine: Machine): Record<string, Value> {
  const { argv } = machine.session;
  return argv ? { argv: Object.assign(machine.list(argv), { born: 0 }) } : {};
}

/** A function at which the project's code hands over to the backend. The state of the process is recorded there. */
export function handOver(machine: Machine, name: string): Native {
  return new Native(name, {
    call(args) {
      const cause = machine.control.cause(`\`${name}()\``);
      machine.setupCalls.push({ args: snapshotArguments(machine, args), cause, state: processState(machine) });
      return machine.unknown(cause);
    },
    onEscape(cause) {
      machine.setupCalls.push({ args: undefined, cause });
    },
  });
}

export function processState(machine: Machine): ProcessState {
  const environ = environOf(machine);
  const argv = machine.library("sys")?.variables.entries.get("sargv")?.value ?? null;
  return {
    disk: machine.disk,
    environ: environ && Object.assign(machine.dict(), { ...environ, entries: new Map(environ.entries) }),
    argv: argv instanceof List && !argv.lost ? new Tuple(argv.items) : argv,
  };
}
