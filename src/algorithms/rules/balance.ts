import type { Pourer } from '../interface.ts';

// Each arrival pours one unit into its emptiest neighbours,
// raising them together to one level, which stops at 1.
export default function balance(): Pourer {
  return {
    pour({ neighbours, loads }) {
      const own = neighbours.map((v) => loads[v]);
      let level = 1;
      let water = 1;
      own
        .toSorted((a, b) => a - b)
        .forEach((load, lower) => {
          water += load;
          level = Math.min(level, water / (lower + 1));
        });
      return own.map((load) => Math.max(0, level - load));
    },
  };
}
