let listener: ((step: string) => void) | undefined;

export function onStep(listen: typeof listener): void {
  listener = listen;
}

/** Says what the work is about to do, if anyone listens. */
export const reportStep = (step: string): void => listener?.(step);

let fileListener: ((path: string) => void) | undefined;

export function onFileWanted(listen: typeof fileListener): void {
  fileListener = listen;
}

/** Says that the result depends on this file of the user's, whether or not it exists. */
export const reportFile = (path: string): void => fileListener?.(path);
