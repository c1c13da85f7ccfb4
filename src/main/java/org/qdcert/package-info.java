/** Internal. What every package may use: the error for bad input, and safe ways to write files. */
package org.qdcert;
