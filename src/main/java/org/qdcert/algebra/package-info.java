/** Internal. The group algebra GF(2)[x, y] / (x^l - 1, y^m - 1), from which bivariate bicycle codes are built. */
package org.qdcert.algebra;
