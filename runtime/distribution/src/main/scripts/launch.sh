# Starts the JVM. The clone's scripts and the archive's all source this, after setting $home.

fail() {
  printf 'riesz: %s\n' "$*" >&2
  exit 2
}

# Java reads file names and arguments in the locale's encoding, and ASCII would lose every accent.
use_unicode_locale() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | US-ASCII | *locale*) export LC_ALL=C.UTF-8 ;;
  esac
}

# Sets $java, $java_version, and $class_data, the name of this JVM's class-data archive.
find_java() {
  if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] ||
      fail "JAVA_HOME is '$JAVA_HOME', which has no bin/java. Point it at Java 17 or newer, or unset it."
  else
    java=$(command -v java) ||
      fail "Java was not found. Install Java 17 or newer, or set JAVA_HOME."
  fi
  # Asking Java itself would cost a second JVM start.
  java_release=$java
  while [ -L "$java_release" ] && link=$(readlink -- "$java_release" 2>/dev/null); do
    case $link in /*) java_release=$link ;; *) java_release=${java_release%/*}/$link ;; esac
  done
  java_release=${java_release%/bin/java}/release
  java_version=
  if [ -f "$java_release" ]; then
    while IFS='="' read -r key _ value _; do
      [ "$key" = JAVA_VERSION ] && java_version=$value
    done <"$java_release"
  fi
  [ -n "$java_version" ] ||
    java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  class_data=java-$java_version.jsa
  java_version=${java_version#1.}
  java_version=${java_version%%[!0-9]*}
  [ -n "$java_version" ] ||
    fail "$java does not run. Install Java 17 or newer, or set JAVA_HOME."
  [ "$java_version" -ge 17 ] ||
    fail "$java is Java $java_version. Install Java 17 or newer, or set JAVA_HOME."
}

# Sets $options. The user's come last, so that they win.
choose_options() {
  options="--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
  options="$options -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED"
  # The JVM's own messages would otherwise land among the results.
  options="$options -Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:+DisplayVMOutputToStderr"
  [ "$java_version" -ge 25 ] && options="$options -Xlog:aot*=off:stderr"
  if [ "$java_version" -ge 23 ]; then
    options="$options --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"
  fi
  # Large pages speed up every pass over a big array. The JVM warns where the system has none.
  huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $huge_pages ] && read -r huge_pages <$huge_pages; then
    case $huge_pages in *'[madvise]'*) options="$options -XX:+UseTransparentHugePages" ;; esac
  fi
  if [ -t 2 ]; then terminal=true; else terminal=false; fi
  options="$options -Driesz.terminal=$terminal"

  given="${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-} ${JAVA_OPTS-}"
  case $given in
    *-Xmx* | *-XX:MaxHeapSize* | *-XX:MaxRAMPercentage*) ;;
    # Solves make short-lived arrays. A small nursery reuses its pages, and a large one faults in new ones.
    *) options="$options -XX:MaxRAMPercentage=75 -XX:MaxNewSize=300m" ;;
  esac
  case $given in
    *+UseSerialGC* | *+UseG1GC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) ;;
    *) options="$options -XX:+UseParallelGC" ;;
  esac
  # The JVM announces this variable on every start. Only the JVM can split a value with quotes.
  case ${JAVA_TOOL_OPTIONS-} in
    *[\"\']*) ;;
    *)
      options="$options ${JAVA_TOOL_OPTIONS-}"
      unset JAVA_TOOL_OPTIONS
      ;;
  esac
  options="$options ${JAVA_OPTS-}"
}

# launch LIB_FOLDER SPARK_FOLDER MAIN_CLASS [ARGUMENTS]
# Becomes the JVM, so that signals, the terminal and the exit code need no forwarding.
launch() {
  lib=$1 spark=$2
  shift 2
  choose_options
  wrapper=
  for argument; do
    case $argument in --master | --master=*) wrapper=$spark/with-spark ;; esac
  done
  set -f
  # shellcheck disable=SC2086
  set -- "-Driesz.home=$home" $options -cp "$lib/*" dev.riesz.cli.internal.launch.Launch "$@"
  [ -x "$wrapper" ] && exec "$wrapper" "$java" "$@"
  [ -f "$lib/../$class_data" ] && set -- "-XX:SharedArchiveFile=$lib/../$class_data" "$@"
  exec "$java" "$@"
}

case $home in
  *:*) fail "Java cannot run from '$home', since the path has a colon. Move or rename the folder." ;;
esac
use_unicode_locale
find_java
