/** Internal. Codes, the quantities that can be asked of them, and the one problem behind every quantity. */
package org.qdcert.code;
