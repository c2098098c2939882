import { execFile, spawnSync } from "node:child_process";

const NOT_A_USERS =
  /^(CI$|GITHUB_|GITLAB_|GIT_|VITEST|BM_COURSE_|FORCE_COLOR|INIT_CWD|npm_(?!config_))/;

const IDENTITY = {
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
  GIT_CONFIG_GLOBAL: "/dev/null",
};

/** Tests of shell scripts and git commands are skipped where these are not to be had. */
export const hasShell =
  process.platform !== "win32" && spawnSync("bash", ["-c", "git --version"]).status === 0;

/** Runs a script as a user or a CI job would. Resolves to its output, and rejects if it fails. */
export function shell(cwd, script, env = {}, options = {}) {
  const inherited = Object.entries(process.env).filter(([key]) => !NOT_A_USERS.test(key));
  const whole = { ...Object.fromEntries(inherited), ...IDENTITY, NO_COLOR: "1", ...env };
  return new Promise((resolve, reject) => {
    const settings = { cwd, env: whole, maxBuffer: 2 ** 28, ...options };
    execFile("bash", ["-ec", script], settings, (error, stdout) =>
      error ? reject(Object.assign(error, { message: error.message + stdout })) : resolve(stdout),
    );
  });
}
