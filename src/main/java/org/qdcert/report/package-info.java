/**
 * Internal. Self-contained HTML pages about one code or a list of codes. A {@link org.qdcert.report.Page} is a list of
 * sections, whose figures can also be written as SVG and whose tables as LaTeX. Nothing here checks a proof.
 */
package org.qdcert.report;
