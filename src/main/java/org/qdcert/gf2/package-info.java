/** Internal. Linear algebra over GF(2). Vectors, matrices and subspaces are immutable. */
package org.qdcert.gf2;
