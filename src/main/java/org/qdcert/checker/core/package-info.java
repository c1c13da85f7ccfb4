/**
 * Internal. The trusted core of the checker: all the logic that a verdict rests on.
 *
 * <p>Read it in this order: {@link Space}, {@link Code}, {@link Problem}, {@link Claim}, {@link
 * Proof}, {@link Node}, {@link Kernel}, and last the shortcut {@link LaneSplits}. Code outside this
 * package can ask for proof steps, but cannot make one that is wrong.
 */
package org.qdcert.checker.core;
