/**
 * Internal. The recipes and orders of docs/recipes.md. They propose splits and branches, which the core then
 * tests, so a mistake here can reject a good certificate but cannot accept a false one.
 */
package org.qdcert.checker.recipe;
