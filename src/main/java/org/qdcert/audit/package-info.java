/**
 * Internal. Certificates and published claims, in bulk. This is where the search meets the checker: no bound is
 * reported until the checker has replayed the file that proves it.
 */
package org.qdcert.audit;
