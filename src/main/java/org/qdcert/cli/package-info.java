/** Internal. The command line. One class for each command, which parses options, calls the library and prints. */
package org.qdcert.cli;
