/** What the panel shows of itself: the dashboard, or a badge while that is hidden. */
export interface Face {
  readonly element: Element;
  refresh(): void;
  focus(): void;
  close(): void;
}

/** The milliseconds between two looks at the inspector. */
export const refreshEvery = 250;
