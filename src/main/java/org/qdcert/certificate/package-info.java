/** Internal. The certificate as data, and its text form, which docs/certificate.md specifies. */
package org.qdcert.certificate;
