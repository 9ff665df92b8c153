import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { formatDateLabel, formatTime, initials, isSameDay } from './format.ts';

beforeEach(() => {
  vi.stubEnv('TZ', 'America/New_York');
  // The first hour after a day of 23 hours.
  vi.setSystemTime('2026-03-09T00:30:00-04:00');
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test("days and times are the user's, not UTC's", () => {
  expect(isSameDay('2026-01-02T03:00:00Z', '2026-01-01T15:00:00Z')).toBe(true);
  expect(isSameDay('2026-01-02T03:00:00Z', '2026-01-02T15:00:00Z')).toBe(false);
  expect(formatTime('2026-01-02T14:05:00Z')).toMatch(/9.05/);
  expect(formatDateLabel('2026-03-09')).toBe('Today');
  expect(formatDateLabel('2026-03-08T12:00:00Z')).toBe('Yesterday');
});

test('a date label has the year only if it is another year', () => {
  expect(formatDateLabel('2026-01-15T12:00:00Z')).toMatch(/^\D*15\D*$/);
  expect(formatDateLabel('2025-01-15T12:00:00Z')).toContain('2025');
});

test.each(['', 'soon', null])('%j is not a date', (text) => {
  expect([formatTime(text), formatDateLabel(text), isSameDay(text, text)]).toEqual(['', '', false]);
});

test.each([
  ['Sample Editor', 'SE'],
  ['sample_senior.editor', 'SE'],
  ['admin', 'AD'],
  ['x', 'X'],
  ['e\u0301diteur 𠮷田', 'E\u0301𠮷'],
  ['  ', '?'],
])('the initials of %j are %j', (name, expected) => {
  expect(initials(name)).toBe(expected);
});
