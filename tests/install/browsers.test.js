// scripts/browsers, on machines that stand-ins for apt and for the browsers make up.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { commands, project } from "./outside.js";

const WORKING = "#!/bin/sh\necho 1.0\n";
const SNAP_NOTICE = "#!/bin/sh\nexit 1\n";

/** Asks for a browser that Debian calls `gecko-esr`, on a machine whose apt knows it only as `gecko`. */
function found(name, files) {
  const home = commands(name, {
    "path/apt-get": "#!/bin/sh\n",
    // The real one goes on writing after the line that counts.
    "path/apt-cache": `#!/bin/sh
      [ "$2" = gecko ] && echo "  Candidate: 1:1snap1" || echo "  Candidate: (none)"
      sleep 0.1; echo "  Version table:"`,
    ...files,
  });
  const script = `set -euo pipefail; say() { echo "$*" >&2; }; fail() { say "$*"; exit 1; }
    apt_update() { :; }; apt_install() { cp package "path/$1"; }
    . "$0"; need_browser GECKO /no/such/app gecko-esr gecko; basename "$GECKO"`;
  const env = { PATH: `${join(home, "path")}:${process.env.PATH}` };
  const options = { cwd: home, env, encoding: "utf8" };
  const { stdout, stderr } = spawnSync("bash", ["--norc", "-c", script, join(project, "scripts/browsers")], options);
  return stdout.trim() || stderr.trim();
}

test("a browser is found, or installed under the name that this system has for it", () => {
  assert.equal(found("has-it", { "path/gecko-esr": WORKING }), "gecko-esr");
  assert.equal(found("lacks-it", { package: WORKING }), "gecko");
});

test("a browser that cannot run is named at once, with the cure", () => {
  const said = found("only-a-notice", { "path/gecko": SNAP_NOTICE, package: SNAP_NOTICE });
  assert.match(said, /need one of: gecko-esr gecko\. Install one, or set GECKO/);
});
