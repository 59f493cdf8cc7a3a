/** Public API. What an attack or a defence, built in or a user's own, is written against. */
@NullMarked
package org.overhear.protocols.api;

import org.jspecify.annotations.NullMarked;
