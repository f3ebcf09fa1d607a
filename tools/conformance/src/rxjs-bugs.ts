/** Two traces from where they first differ, with what the probes had noted in RxJS's run until then. */
export interface Divergence {
  before: string[];
  theirs: string[];
  ours: string[];
  notes: string[];
  /** Those of the notes that were made after the last common line. */
  lastNotes: string[];
}

type Symptom = (divergence: Divergence) => boolean;

function noted(situation: RegExp): Symptom {
  return ({ notes }) => notes.some((note) => situation.test(note));
}

function startsWork({ theirs }: Divergence): boolean {
  return /\.(project|condition|closing)\b| subscribed$/.test(theirs[0]);
}

/**
 * Where RxJS is wrong and we do not follow, each with the way to recognise it. A run is compared up to such a
 * place. `test/rxjs-bugs.test.ts` pins the right behaviour for each.
 */
export const rxjsBugs: Record<string, Symptom> = {
  'starts work for a consumer that has gone': (divergence) => {
    const { before, theirs, ours, lastNotes } = divergence;
    // The needless call may read just like our next one, so that the traces part only after it.
    const justMade = before.at(-1)?.endsWith(' for nobody') && ours[0]?.endsWith(' subscribed');
    const forNobody = justMade || / for nobody$| does /.test(theirs[1]) || ours[0]?.endsWith(' for nobody');
    return (startsWork(divergence) && forNobody) || lastNotes.some((note) => note.endsWith(' for nobody'));
  },

  'starts a queued stream while it delivers the end': (divergence) =>
    startsWork(divergence) &&
    noted(/re-entered while (merge|concat|flatMap|expand|endWith|startWith|delayWhen)\w* ends/)(divergence),

  'loses track of an inner stream if re-entered while starting it': noted(
    /re-entered while (switch\w+|audit|debounce|race\w*|share)\d runs/,
  ),

  'loses or repeats values if re-entered while it emits a batch': noted(
    /re-entered while (buffer(Time|Toggle|When)?|window(Time|Count))\d (emits|ends)/,
  ),

  'never ends a window that opens while another is closing': noted(
    /re-entered while window(When)?\d (emits|sees the end)/,
  ),

  'keeps a signal from the other windows if windowToggle is left while one gets it': ({ before, ours }) =>
    /windowToggle\d\.inner\d+ (next|complete|error)/.test(ours[0]) &&
    before.some((line) => /windowToggle\d does unsubscribe$/.test(line)),

  'keeps the inputs of groupBy subscribed after its end if re-entered': (divergence) =>
    / torn down$|\.(finalize|unsubscribe)$/.test(divergence.ours[0]) &&
    noted(/re-entered while groupBy\d (emits|ends)/)(divergence),

  'exceeds the concurrency of expand, or ends it early, if re-entered': noted(
    /re-entered while expand\d emits/,
  ),

  'keeps a stale timeout running if re-entered': noted(/re-entered while timeout\w*\d emits/),

  'always reports null as the last value before a timeout': ({ theirs, ours }) =>
    /lastValue:null,meta:\w+,seen:[1-9]/.test(theirs[0]) && !ours[0]?.includes('lastValue:null'),

  'cannot stop a synchronous source behind connect or refCount': noted(
    /^(connect|multicast|publish\w*|refCount)\d is left while connecting/,
  ),

  'drops a subscriber that joins a connectable while it disconnects': noted(
    /^(multicast|publish\w*|refCount)\d is joined while disconnecting/,
  ),

  'never disconnects once refCount has counted a closed subscriber': noted(
    /^(multicast|publish\w*|refCount)\d runs for nobody/,
  ),

  'crashes if a scheduled generate is unsubscribed from its own callback': (divergence) =>
    noted(/^uses generate\/(scheduler|positional)/)(divergence) &&
    noted(/re-entered while generate0 runs/)(divergence),

  'crashes if race is re-entered as a loser is torn down': (divergence) =>
    noted(/^race\w*\d fails with TypeError/)(divergence) ||
    divergence.theirs.some((line) =>
      line.includes("TypeError(Cannot read properties of null (reading 'length')"),
    ),

  'loses a value that is sent as the duration of its group is torn down': noted(
    /re-entered while groupBy\d runs/,
  ),

  'keeps the resource of using if the factory throws': (divergence) =>
    divergence.ours[0]?.endsWith(' released') && noted(/^using0 throws/)(divergence),

  'leaves later subscribers waiting if a bound function throws': noted(/^bind\w+0 throws/),
};

function isTeardown(line = ''): boolean {
  return / (torn down|released)$|\.(finalize|unsubscribe|remove)\b/.test(line);
}

/** The same, for those that the drop-in follows and only the native packages do not. */
export const bugsOfTheDropInToo: Record<string, Symptom> = {
  'finds sequences equal if the longer is ahead and ends last': noted(/^sequenceEqual\d overlooks a value/),

  'keeps the source of groupBy for a duration alone, even before a queue': (divergence) => {
    const { theirs, ours } = divergence;
    const stopsSooner = ours.length === 0 || isTeardown(ours[0]) || /\.key /.test(theirs[0]);
    return stopsSooner && noted(/^groupBy\d is timed by its groups/)(divergence);
  },

  'lets the subscribers of one connection of refCount count against the next': (divergence) =>
    (divergence.theirs.length === 0 || isTeardown(divergence.theirs[0]) || isTeardown(divergence.ours[0])) &&
    noted(/^(multicast|publish\w*|refCount)\d is joined as its source ends/)(divergence),
};
