/**
 * Internal. The certificate checker. It imports only the JDK and shares no code with the prover.
 *
 * <p>A verdict rests on {@link org.qdcert.checker.core}; docs/trust.md names the few lines here that
 * matter too. The rest reads the trace, shares out the work and asks the core for proof steps.
 */
package org.qdcert.checker;
