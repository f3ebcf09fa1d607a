// As main.ts.
export {};
