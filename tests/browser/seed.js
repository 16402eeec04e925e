// `SEED`, `RUNS` and `PAIRS` of the environment, as the bundler writes them in.
export const SEED = Number(process.env.SEED);
export const RUNS = Number(process.env.RUNS) || undefined;
export const PAIRS = process.env.PAIRS;
