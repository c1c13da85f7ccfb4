/**
 * Internal. Writes a certificate as a Coq theorem about {@code proofs/Spec.v}. Nothing here is trusted: Coq checks the
 * file.
 */
package org.qdcert.coq;
