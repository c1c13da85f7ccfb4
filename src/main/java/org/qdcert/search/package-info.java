/**
 * Internal. Proves distances: plans a proof by counted work, runs it within the caller's limits, and returns its
 * certificate.
 */
package org.qdcert.search;
