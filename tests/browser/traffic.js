/** A movement log. Each item is made in a batch when it runs out, and the first items are wanted far more often. */
export function madeUpTraffic({ rows, items = 20, stock = 600, secondsApart = 90 }) {
  let state = 1;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const batch = () => 1 + Math.floor((random() * 3 * stock) / items);
  const loads = Array.from({ length: items }, () => Math.ceil(random() * batch()));
  const lines = ["time,item,direction"];
  let seconds = 0;
  const add = (item, direction) => {
    seconds += Math.round(-secondsApart * Math.log(1 - random()));
    const time = new Date(Date.UTC(2026, 0, 5, 6) + 1000 * seconds).toISOString().slice(0, 19);
    lines.push(`${time},SKU-${item},${direction}`);
    loads[item] += direction === "in" ? 1 : -1;
  };
  while (lines.length <= rows) {
    const item = Math.floor(items * random() ** 3);
    if (loads[item] === 0) for (let left = batch(); left > 0; left--) add(item, "in");
    add(item, "out");
  }
  return lines.slice(0, rows + 1).join("\n");
}

/**
 * Adds a column of bins such as A-L-07-03, for 70 columns, 10 levels and two sides. Each load goes to the open bin that
 * `order` puts first, and an item's oldest load leaves first.
 */
export function withBins(log, order) {
  const open = [];
  for (const side of "LR")
    for (let column = 1; column <= 70; column++)
      for (let level = 1; level <= 10; level++) {
        const code = `A-${side}-${String(column).padStart(2, "0")}-${String(level).padStart(2, "0")}`;
        open.push({ code, seconds: Math.max((column - 0.5) / 3, (level - 0.5) * 1.8) });
      }
  const take = () => open.sort((one, other) => order(one.seconds, other.seconds)).shift();
  const rows = log.split("\n").slice(1);
  const stock = new Map();
  const balances = new Map();
  for (const [, item, direction] of rows.map((row) => row.split(","))) {
    if (!stock.has(item)) stock.set(item, []);
    const balance = (balances.get(item) ?? 0) + (direction === "in" ? 1 : -1);
    if (balance < 0) stock.get(item).push(take());
    balances.set(item, Math.max(balance, 0));
  }
  const withBin = (row) => {
    const [, item, direction] = row.split(",");
    const bin = direction === "in" ? take() : stock.get(item).shift();
    (direction === "in" ? stock.get(item) : open).push(bin);
    return `${row},${bin.code}`;
  };
  return ["time,item,direction,location", ...rows.map(withBin)].join("\n");
}
