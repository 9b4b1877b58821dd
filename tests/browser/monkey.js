// The monkey that runs inside the page. Its path depends on its seed alone, because the page's time is the monkey's.

/** An init script. The clock moves only when it is read or told to, and timers and frames fire in its order. */
export function takeOverTime(keepsWorkers) {
  // A worker keeps its own time. Without one, the page does its long work in slices on this clock.
  if (!keepsWorkers) window.Worker = undefined;
  const realFrame = requestAnimationFrame.bind(window);
  const timers = new Map();
  let [now, lastId, loading] = [0, 0, 0];

  const schedule = (callback, delay = 0) => {
    timers.set(++lastId, { callback, due: now + delay });
    return lastId;
  };
  const cancel = (id) => timers.delete(id);
  // The page reads the clock after each millisecond or so of long work.
  performance.now = () => ++now;
  Object.assign(window, {
    setTimeout: schedule,
    clearTimeout: cancel,
    requestAnimationFrame: (callback) => schedule(callback, 16),
    cancelAnimationFrame: cancel,
    MessageChannel: class {
      port1 = { close() {} };
      port2 = { postMessage: () => schedule(() => this.port1.onmessage()) };
    },
  });

  // So that another page can be given the same files.
  window.bytesBySize = new Map();
  const readBytes = Blob.prototype.arrayBuffer;
  Blob.prototype.arrayBuffer = async function () {
    const bytes = await readBytes.call(this);
    bytesBySize.set(this.size, new TextDecoder().decode(bytes));
    return bytes;
  };

  // A sample or a pasted list may be read only in a worker.
  window.Blob = new Proxy(Blob, {
    construct(RealBlob, [parts, options]) {
      const blob = new RealBlob(parts, options);
      if (typeof parts?.[0] === "string") bytesBySize.set(blob.size, parts[0]);
      return blob;
    },
  });

  // Reading a file or a wasm module takes real time, so the clock waits for it.
  for (const [owner, name] of [
    [Blob.prototype, "arrayBuffer"],
    [Blob.prototype, "text"],
    [window, "fetch"],
    [Response.prototype, "text"],
    [WebAssembly, "compile"],
    [WebAssembly, "compileStreaming"],
    [WebAssembly, "instantiate"],
  ]) {
    const original = owner[name];
    owner[name] = function (...args) {
      loading++;
      return original.apply(this, args).finally(() => loading--);
    };
  }
  // `import()` cannot be wrapped, but the page and Share's preview both say when they wait for a view's script.
  const awaitsView = () =>
    [document, ...[...document.querySelectorAll(".preview, .inner-tool")].map((host) => host.shadowRoot)].some((root) =>
      root?.querySelector(".loading"),
    );
  // With the lowest priority, the import of a script that has been fetched already comes first.
  const nextTask = () => scheduler.postTask(() => {}, { priority: "background" });
  async function settle() {
    do await nextTask();
    while (loading > 0 || awaitsView());
  }

  window.monkeyClock = {
    /** Lets `milliseconds` pass. */
    async pass(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        await settle();
        const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
        if (!timer || timer.due > end) break;
        timers.delete(id);
        now = Math.max(now, timer.due) + 1;
        timer.callback(now);
      }
      now = Math.max(now, end);
    },
    /** Waits for layout, resize observers and closed dialogs, which follow the real frames. */
    layout: () => new Promise((done) => realFrame(() => realFrame(done))),
  };
}

/** Takes `steps` random steps, and gives a line for each. `files` are those that it may drop, by their names. */
export async function burst([seed, steps, files]) {
  const TEXTS = "|-1|1e308|0,5|75%|1|2|3|20|0.01|0.999|1 500|1000000|10000|<b>".split("|");
  const LEAVES_THE_PAGE = ".tools button:not(:first-child), .outputs button, .exports button, .saves, .chooses";
  let state = seed * 7919 + 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % Math.max(count, 1);
  };
  const any = (items) => items[below(items.length)];

  function choose() {
    const scope = document.querySelector("dialog[open]") ?? document;
    const usable = (node) => node.checkVisibility() && !node.matches(LEAVES_THE_PAGE);
    const controls = [
      ...scope.querySelectorAll("button, summary, input, select, textarea:not([readonly]), canvas[role=img]"),
    ].filter(usable);
    const cancel = controls.find((node) => node.matches(".task button"));
    if (cancel && below(3) === 0) return cancel;
    const reset = controls.find((node) => node.matches(".chip.quiet"));
    return scope.querySelector(".faulty input") && reset && below(3) === 0 ? reset : any(controls);
  }

  async function use(node) {
    if (node.matches("canvas")) {
      await monkeyClock.layout();
      const { x, y, width, height } = node.getBoundingClientRect();
      const [clientX, clientY] = [x + (width * below(1000)) / 1000, y + (height * below(1000)) / 1000];
      node.dispatchEvent(new MouseEvent("click", { clientX, clientY }));
    } else if (node.matches("button, summary, [type=checkbox]")) {
      const inDialog = node.closest("dialog");
      if (node.closest("[data-part=events]")) window.hasChangedTheStock = true;
      node.click();
      // Share's script is fetched when it is first opened.
      const opensShare = node.matches("header .row > :last-child");
      while (opensShare && !document.querySelector("dialog[open]")) await monkeyClock.layout();
      if (inDialog) await monkeyClock.layout();
    } else {
      if (node.options) node.value = any(node.options)?.value;
      else node.value = node.type === "range" ? below(Number(node.max) + 1) : any(TEXTS);
      for (const type of ["input", "change"]) node.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }

  /** Gives its name, or nothing where it cannot happen. */
  async function haveAccident() {
    if (document.querySelector("dialog[open]")) return undefined;
    if (document.querySelector(".view.rack") && below(3) > 0) {
      const [name, text] = any(Object.entries(files));
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.querySelector(".headline").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      return `Drop ${name}`;
    }
    if (!navigation.canGoBack) return undefined;
    await navigation.back().finished;
    await monkeyClock.layout();
    return "Back";
  }

  async function useAnyControl() {
    const node = choose();
    await use(node);
    return `${node.name || node.ariaLabel || node.textContent} ${node.value ?? ""}`;
  }

  const path = [];
  for (let step = 0; step < steps; step++) {
    const done = (below(10) === 0 && (await haveAccident())) || (await useAnyControl());
    await monkeyClock.pass(below(4) === 0 ? 20 : 1);
    path.push(`${done}: ${document.querySelector(".headline")?.textContent}`);
  }
  document.querySelector("dialog[open]")?.close();
  await monkeyClock.layout();
  return path;
}

/** Lets all work end, also that which was cancelled. */
export async function finishWork() {
  const inSight = (selector) => [...document.querySelectorAll(selector)].filter((node) => !node.closest("[hidden]"));
  const MOST_ROUNDS = 1000;
  let rounds = 0;
  do {
    if (++rounds > MOST_ROUNDS)
      throw new Error(`Work never ends at ${location.hash}: ${inSight(".progress, [aria-busy]")[0]?.outerHTML}`);
    for (const goOn of inSight(".progress:not(.task) button")) goOn.click();
    await monkeyClock.pass(200);
    // A worker needs real time.
    if (window.Worker) await monkeyClock.layout();
  } while (inSight(".progress, .view [aria-busy]").length > 0 || document.querySelector(".task"));
}
