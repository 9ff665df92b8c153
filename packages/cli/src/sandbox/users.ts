/** An account to create in a throwaway fort. */
export interface TestUser {
  username: string;
  /** Default: `<username>@example.com`. */
  email?: string;
  /** Default: "Sample" and the username. */
  displayName?: string;
  password?: string;
  type?: 'user' | 'agent' | 'service';
  /** Whether the user administers the fort. */
  admin?: boolean;
  /** Groups to join. Missing ones are created. */
  groups?: string[];
  /** Default: every fort that has the embedded auth service. */
  fort?: string;
}

export type SampleUser = TestUser & Required<Pick<TestUser, 'email' | 'displayName' | 'password'>>;

export const SAMPLE_PASSWORD = 'workfort-sample';

export function withDefaults(user: TestUser): SampleUser {
  const { username } = user;
  return {
    email: `${username}@example.com`,
    displayName: `Sample ${username.charAt(0).toUpperCase()}${username.slice(1)}`,
    password: SAMPLE_PASSWORD,
    ...user,
  };
}
