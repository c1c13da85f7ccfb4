#!/bin/sh
# Builds and runs the benchmark against this checkout's launcher. Give --help for its sections and options.
set -eu
home=$(CDPATH='' cd -P -- "$(dirname -- "$0")/../.." && pwd)
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
classes=$home/target/benchmark

"$home/qdcert" --version >/dev/null
mkdir -p "$classes"
"${bin}javac" -proc:none -encoding UTF-8 -d "$classes" -cp "$home/target/qdcert.jar" -sourcepath "$home/src/test/java" \
    "$home"/src/test/java/org/qdcert/benchmark/*.java
exec "${bin}java" --add-modules jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 \
    -Dfile.encoding=UTF-8 -Dqdcert.launcher="$home/qdcert" -cp "$home/target/qdcert.jar:$classes" \
    org.qdcert.benchmark.Benchmark "$@"
