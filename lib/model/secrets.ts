/** What printing must not show. */

const SECRET_NAME =
  /(^|-)(passw(or)?d|passphrase|pw|secrets?|psk|pin|token|credentials?|authorization|cookies|private-key)(-|$)|(?<!public-)\bkey\d?$/

/** Whether a property's dashed name says that it holds a password or a key. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name)
}

/** Masks the password of each URI in a text, and the PIN of a PKCS #11 one. */
export function withoutPasswords(text: string): string {
  return text
    .replace(/(:\/\/[^\s/:?#]*:)[^\s/?#]+@/g, '$1***@')
    .replace(/\b(pin-value=)[^\s;&]+/g, '$1***')
}
