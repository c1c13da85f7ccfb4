/**
 * Internal. Why a bivariate bicycle code has its distance, after Rowshan and Devitt: the annihilator-colon exact
 * sequence, the distance of each component, labels for operators, the census of the lightest logicals, the screens and
 * the sweep.
 */
package org.qdcert.analysis;
