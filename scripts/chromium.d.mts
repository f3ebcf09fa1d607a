export function findChromium(): string | undefined;
export function chromiumOptions(moreArgs?: string[]): { executablePath: string; args: string[] };
