/** Makes a user with an API key on a gateway of fort.ts. The result is a client that sends the key. */
export async function keyHolder(gateway, username, { service, ...user } = {}) {
  const { store } = gateway.fort();
  const { id } = await store.users.create({ username, email: `${username}@example.com`, type: 'service', ...user });
  const { secret } = await store.apiKeys.create({ userId: id, name: 'test', service });
  return { ...gateway.client({ authorization: `Bearer ${secret}` }), id, secret };
}
