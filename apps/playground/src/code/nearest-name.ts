/** The words to add to a message about `name`: a question that offers the likeliest of `known`, if any is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 0.5;
  for (const candidate of known) {
    // Among equals, one that starts in the same way is likelier.
    const distance =
      editsBetween(name.toLowerCase(), candidate.toLowerCase()) + (candidate[0] === name[0] ? 0 : 0.25);
    if (candidate !== name && distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest ? ` Did you mean ${nearest}?` : '';
}

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
