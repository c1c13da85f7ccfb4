/**
 * Internal. Second opinions on a distance: a SAT solver, an integer program, support exclusion and exhaustive
 * enumeration. Nothing here calls the search or the checker, so a fault in either cannot reach them.
 */
package org.qdcert.crosscheck;
