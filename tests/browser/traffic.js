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
