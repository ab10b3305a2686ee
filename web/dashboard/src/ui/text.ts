/** A name such as redirect_uri keeps its spelling. */
export const sentence = (text: string): string => text.replace(/^[a-z](?![a-z]*_)/, (first) => first.toUpperCase()) + (/[.?]$/.test(text) ? "" : ".");

const units: [Intl.RelativeTimeFormatUnit, number][] = [["year", 31_536_000], ["day", 86_400], ["hour", 3600], ["minute", 60]];
const unitFor = (seconds: number) => units.find(([, size]) => Math.abs(seconds) >= size * 0.98);

export function duration(seconds: number): string {
  const [unit, size] = unitFor(seconds) ?? ["second", 1];
  return new Intl.NumberFormat("en", { style: "unit", unit, unitDisplay: "long", maximumFractionDigits: 1 }).format(seconds / size);
}

/** Such as "3 hours ago" or "in 7 days". */
export function relative(time: number): string {
  const seconds = time - Date.now() / 1000;
  const unit = unitFor(seconds);
  return unit ? new Intl.RelativeTimeFormat("en").format(Math.round(seconds / unit[1]), unit[0]) : "just now";
}

export const absolute = (time: number): string => new Date(time * 1000).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });

export const isPast = (time: number): boolean => time * 1000 <= Date.now();

const browsers = { "Edg": "Edge", "OPR/": "Opera", "Firefox/": "Firefox", "FxiOS/": "Firefox", "Chrome/": "Chrome", "CriOS/": "Chrome", "Safari/": "Safari" };
const systems = { iPhone: "iPhone", iPad: "iPad", Android: "Android", Windows: "Windows", Macintosh: "macOS", CrOS: "ChromeOS", Linux: "Linux" };

/** Such as "Firefox on Windows". */
export function device(userAgent?: string | null): string {
  const named = [browsers, systems].map((names) => Object.entries(names).find(([mark]) => userAgent?.includes(mark))?.[1]);
  return named.filter(Boolean).join(" on ") || userAgent?.slice(0, 40) || "Unknown browser";
}

const methodNames: Record<string, string> = { pwd: "password", hwk: "passkey", otp: "code", fed: "single sign-on" };

export const methods = (amr: string[]): string => amr.flatMap((name) => methodNames[name] ?? []).join(" and ");
