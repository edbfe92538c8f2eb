# shellcheck shell=sh disable=SC2034,SC2154
# Sourced by the scripts beside it, once they have set $home: finds Java and the jar.

fail() {
  echo "adopting: $1" >&2
  exit 1
}

is_checkout() {
  [ -f "$home/pom.xml" ]
}

# An archive serves only the Java and the jar that it was made from.
has_class_archive() {
  [ "$class_archive" -nt "$jar" ] && [ -f "$class_archive.made-by" ] &&
    IFS= read -r maker <"$class_archive.made-by" && [ "$maker" -ef "$java" ]
}

if is_checkout; then lib=$home/target; else lib=$home/lib; fi
jar=$lib/adopting.jar
class_archive=$lib/adopting.jsa

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
else
  java=$(command -v java) || fail "Java 17 or later is needed: put java on the PATH, or set JAVA_HOME"
fi

# Under an ASCII locale, or one that is not installed, Java cannot open a path with an accent.
case $(locale charmap 2>&1) in
  *ANSI_X3* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
esac
