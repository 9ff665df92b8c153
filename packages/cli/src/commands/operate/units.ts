function approximate(value: number, units: [name: string, size: number][]): string {
  const [name, size] = units.findLast(([, size]) => value >= size) ?? units[0] ?? ['', 1];
  return `${Number((value / size).toFixed(1))} ${name}`;
}

export function roughSize(bytes: number): string {
  return approximate(
    bytes,
    ['B', 'kB', 'MB', 'GB', 'TB'].map((name, power) => [name, 1024 ** power]),
  );
}

export function roughDuration(seconds: number): string {
  return approximate(seconds, Object.entries({ s: 1, min: 60, h: 3600, d: 86_400 }));
}
