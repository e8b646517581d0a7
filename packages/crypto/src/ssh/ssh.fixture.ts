export const KEY = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOjOEYeiwuFC2PVfTBeMm/5oOg/+vcimrZSDgyZH7O74';
export const PRINT = { type: 'ED25519', bits: 256, fingerprint: 'SHA256:yhWTogDhg0dLQDVzh0TwePr1s6dpP5dTw21L3+IF5+4' };
