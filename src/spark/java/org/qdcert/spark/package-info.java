/**
 * Internal: runs the subtrees of a search, and the parts of a check, on Apache Spark. Only the profile {@code spark}
 * compiles this package, into a jar of its own.
 */
package org.qdcert.spark;
