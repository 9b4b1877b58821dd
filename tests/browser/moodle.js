// An LMS that does what Moodle was seen to do, where that differs from the standard's usual reading.
import { createServer } from "node:http";

/** For a script element. Each tab has its own copy of the attempt, and sends only what changed since its last commit. */
function startApi(attempt, mode, number) {
  const values = { ...attempt, "cmi.core.lesson_mode": mode };
  let committed = { ...values };
  function commit() {
    const changes = JSON.stringify(Object.entries(values).filter(([name, value]) => committed[name] !== value));
    committed = { ...values };
    try {
      const request = new XMLHttpRequest();
      request.open("POST", `/commit?attempt=${number}`, false);
      request.send(changes);
    } catch {
      // That is for a page that is closing. Offline, it is lost too.
      navigator.sendBeacon(`/commit?attempt=${number}`, changes);
    }
    return "true";
  }
  window.API = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => values[name] ?? "",
    LMSSetValue(name, value) {
      values[name] = value;
      return "true";
    },
    LMSCommit: commit,
    LMSFinish() {
      const [score, passMark] = [values["cmi.core.score.raw"], values["cmi.student_data.mastery_score"]];
      if (mode === "normal" && score && passMark)
        values["cmi.core.lesson_status"] = Number(score) >= Number(passMark) ? "passed" : "failed";
      return commit();
    },
  };
}

/** Hosts a package's files for one student, whose ID is the login name. It stores whatever it is sent, in any mode. */
export async function moodleWith(files, login) {
  const passMark =
    Buffer.from(files["imsmanifest.xml"])
      .toString()
      .match(/masteryscore>(\d+)/)?.[1] ?? "";
  const newAttempt = () => ({
    "cmi.core.student_id": login,
    "cmi.core.lesson_status": "not attempted",
    "cmi.student_data.mastery_score": passMark,
  });
  const attempts = [newAttempt()];
  const server = createServer(async (request, response) => {
    if (moodle.isUnreachable) return request.socket.destroy();
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    response.setHeader("content-type", "text/html; charset=utf-8");
    if (pathname === "/commit") {
      const body = Buffer.concat(await request.toArray());
      Object.assign(attempts[searchParams.get("attempt")], Object.fromEntries(JSON.parse(body)));
      return response.end();
    }
    if (pathname !== "/player") return response.end(files[pathname.slice(1)]);
    const values = JSON.stringify([attempts.at(-1), searchParams.get("mode"), attempts.length - 1]);
    const frame = '<iframe width="1100" height="900" src="esa-explorer.html"></iframe>';
    response.end(`<!doctype html><script>(${startApi})(...${values})</script>${frame}`);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

  const moodle = {
    /** The network is down somewhere beyond the browser, which still believes that it is online. */
    isUnreachable: false,
    /** The latest attempt, as the gradebook has it. */
    get record() {
      return attempts.at(-1);
    },
    get grade() {
      return [Number(this.record["cmi.core.score.raw"]), this.record["cmi.core.lesson_status"]];
    },
    startNewAttempt: () => attempts.push(newAttempt()),
    async launch(page, mode = "normal") {
      await page.goto(`http://127.0.0.1:${server.address().port}/player?mode=${mode}`);
      const frame = page.frameLocator("iframe");
      await frame.locator(".view").waitFor();
      return frame;
    },
    /** Closes the package, and waits for what it sends as it closes. */
    async leave(page) {
      await page.evaluate(() => document.querySelector("iframe").remove());
      await page.waitForTimeout(300);
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return moodle;
}
