/** All of an outcome that the diagram shows, as lines of text. A value is written `label@time/colour`. */
export function drawingOf({ sources, stages, cutAt }) {
  const writeMarble = ({ kind, label, time, tint }) =>
    ({ next: `${label}@${time}/${tint}`, complete: `|@${time}`, error: `#${label}@${time}` })[kind];
  const writeLane = ({ start, marbles, omitted, cancelled }) =>
    [`  ^${start}`, ...marbles.map(writeMarble), omitted && `+${omitted}`, cancelled >= 0 && `!${cancelled}`]
      .filter(Boolean)
      .join(' ');
  const rows = [...sources, ...stages].flatMap(({ label, inner, lanes, omitted }) => [
    `${inner ? 'inner ' : ''}${label}${omitted ? ` +${omitted}` : ''}`,
    ...lanes.map(writeLane),
  ]);
  return cutAt === undefined ? rows : [...rows, `cut at ${cutAt}`];
}
