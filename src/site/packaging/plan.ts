export interface Plan {
  /** The npm scripts to run, in order. */
  readonly scripts: readonly string[];
  /** Whether the result is about to be packed, so that nothing of an earlier build may stay in it. */
  readonly packing: boolean;
}

/**
 * npm runs `prepare` both to set up a clone and to make a package, and of all its hooks only `prepare` when it
 * installs from git. A clone needs just the command. A package needs the site too.
 */
export function planFor(environment: NodeJS.ProcessEnv, root: string, hasLibrary: boolean): Plan {
  const { npm_command: command, npm_config_local_prefix: project } = environment;
  if (command === 'pack' || command === 'publish' || project !== root) {
    return { scripts: ['build:library', 'build:site'], packing: true };
  }
  // npx, in a clone, prepares the clone again before it runs the command.
  return { scripts: command === 'exec' && hasLibrary ? [] : ['build:library'], packing: false };
}

/** A packaged site is served from the root of whichever machine it lands on. */
export const withoutDeployment = (environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv => ({
  ...environment,
  SITE_URL: undefined,
  BASE_PATH: undefined,
  ASTRO_TELEMETRY_DISABLED: '1',
});
