/** Keys, signatures and what they cost. {@link org.overhear.crypto.Keyring} is public API. */
@NullMarked
package org.overhear.crypto;

import org.jspecify.annotations.NullMarked;
