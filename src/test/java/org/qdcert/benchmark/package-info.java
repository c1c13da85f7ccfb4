/**
 * Internal. The benchmark, which {@code src/test/benchmark.sh} runs. It times whole processes and checks every answer.
 */
package org.qdcert.benchmark;
