import pLimit from 'p-limit';

/** Hashing runs in libuv's four threads, which token signing, DNS and files also need: it gets two of them. */
const hashing = pLimit(2);

export async function hashPassword(password: string): Promise<string> {
  const scrypt = await import('better-auth/crypto');
  return hashing(() => scrypt.hashPassword(password));
}

export async function verifyPassword(attempt: { hash: string; password: string }): Promise<boolean> {
  const scrypt = await import('better-auth/crypto');
  return hashing(() => scrypt.verifyPassword(attempt));
}
