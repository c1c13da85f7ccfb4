/**
 * The Java API: build or read a {@link org.qdcert.api.Code}, prove a quantity with a {@link org.qdcert.api.Search},
 * and check certificates with {@link org.qdcert.api.Certificates}. Every object is immutable.
 *
 * <p>This package stays compatible within a major version. Every other package is internal, and may change in any
 * release.
 */
package org.qdcert.api;
