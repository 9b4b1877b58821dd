// A folder outside the checkout, in which a test is a user of the project.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { after } from "node:test";

export const project = resolve(import.meta.dirname, "../..");
export const outside = fs.mkdtempSync(join(tmpdir(), "esa-user-"));
after(() => fs.rmSync(outside, { recursive: true }));

export const run = (cwd, command, ...args) =>
  String(execFileSync(command, args, { cwd, stdio: "pipe", maxBuffer: 1e8 }));

export function folder(name, files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(outside, name, path)), { recursive: true });
    fs.writeFileSync(join(outside, name, path), text);
  }
  return join(outside, name);
}

/** As `folder`, for files that can be run. */
export function commands(name, files) {
  const path = folder(name, files);
  for (const file of Object.keys(files)) fs.chmodSync(join(path, file), 0o755);
  return path;
}

/**
 * The project's files as they are now, as the one commit of a new repository. The checkout's own history will not
 * do: it may be shallow, on any branch or absent, and it lacks what is not yet committed.
 */
export function repository() {
  const copy = join(outside, "repository");
  const notSource = [".git", "target", "node_modules", "dist", "package"];
  fs.cpSync(project, copy, { recursive: true, filter: (path) => !notSource.includes(relative(project, path)) });
  const settings = ["user.name=ESA Explorer tests", "user.email=", "commit.gpgSign=false"];
  const git = (...args) => run(copy, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  git("init", "--initial-branch=main");
  git("add", "--all");
  git("commit", "--no-verify", "--message=The files under test");
  return copy;
}
