let listener: ((step: string) => void) | undefined;

export function onStep(listen: typeof listener): void {
  listener = listen;
}

/** Says what the work is about to do, if anyone listens. */
export const reportStep = (step: string): void => listener?.(step);
