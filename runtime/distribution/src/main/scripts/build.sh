# Builds a module of the clone at $home for the launcher. Source launch.sh first.
#
# The build has its own target/launcher folders, and each result is a new copy of the jars. So it
# neither disturbs an ordinary Maven build, nor changes a jar that a running program has open.

# build_if_stale MODULE: sets $build to a folder with the module's up-to-date lib/.
build_if_stale() {
  module=$1
  builds=$home/target/launcher/${module##*/}
  is_fresh && return
  [ -x "${JAVA_HOME-}/bin/javac" ] || { [ -z "${JAVA_HOME-}" ] && command -v javac >/dev/null; } ||
    fail "Building Riesz needs a JDK, and $java has no compiler. Install JDK 17 or newer."
  command -v mvn >/dev/null ||
    fail "Building Riesz needs Maven, and mvn was not found. Install Maven 3.6.3 or newer."
  mkdir -p "$builds" 2>/dev/null && [ -w "$builds" ] ||
    fail "Riesz must be built, but $home/target cannot be written. Clone it to a folder of your own."
  (
    # The system releases this lock however the build ends.
    if command -v flock >/dev/null; then flock 9; else perl -e 'flock STDIN, 2' <&9; fi
    is_fresh || rebuild
  ) 9>>"$home/target/launcher/lock" || exit 2
  find_build
}

find_build() {
  [ -f "$builds/current" ] && read -r build <"$builds/current" && build=$builds/$build &&
    [ -f "$build/started" ]
}

# A folder's own time changes when a file in it is removed, so removals count too.
is_fresh() {
  find_build && [ -z "$(
    cd "$home" || exit
    [ "$module" = examples ] && set -- examples/pom.xml examples/src/main
    find pom.xml .mvn api/pom.xml api/src plugins-*/pom.xml plugins-*/src/main \
      runtime/*/pom.xml runtime/*/src/main "$@" -newer "$build/started" 2>/dev/null
  )" ]
}

rebuild() {
  cd "$home" || exit
  build=$(mktemp -d "$builds/build-XXXXXX") && chmod 755 "$build" && : >"$build/started" || exit
  [ -t 2 ] && echo "Building Riesz. This happens once, and again when its sources change." >&2
  # Maven leaves the copies of resources that have been removed.
  find ./*/target/launcher/classes runtime/*/target/launcher/classes \
    -type f ! -name '*.class' -exec rm -f {} + 2>/dev/null
  log=$home/target/launcher/build.log
  if ! mvn -B -Dquick -Dlauncher -pl "$module" -am package </dev/null >"$log" 2>&1; then
    rm -rf "$build"
    { grep '^\[ERROR\] [^ ]' "$log" || cat "$log"; } | head -n 15 >&2
    fail "The build failed. It needs Maven 3.6.3 or newer, and the network the first time. See $log."
  fi
  collect_jars && record_classes && make_current ||
    fail "The build could not be copied to $build. Check the free disk space."
  # Programs that are still running may yet open the jars of a recent build.
  (cd "$builds" && ls -dt build-* | tail -n +5 | xargs rm -rf)
}

# Lays the jars out as the archive does.
collect_jars() {
  version=$(sed -n 's/^version=//p' api/target/launcher/maven-archiver/pom.properties)
  api=$build/repository/dev/riesz/riesz-api/$version
  mkdir -p "$build/lib" "$api" &&
    tr ':' '\0' <"$module/target/launcher/class-path" | xargs -0 sh -c 'cp "$@" "$0"' "$build/lib" &&
    cp "$module"/target/launcher/riesz-*-"$version".jar "$build/lib" &&
    cp api/target/launcher/riesz-api-"$version"*.jar "$api"
}

# Saves the classes that a small solve loads, ready parsed, which shortens every later start.
# The launcher works without them, so a failure here is no failure of the build.
record_classes() {
  [ "$module" = runtime/cli ] || return 0
  (
    cd "$build" || exit
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS RIESZ_PLUGINS
    JAVA_OPTS="-XX:ArchiveClassesAtExit=draft.jsa -XX:TieredStopAtLevel=1"
    (launch "$build/lib" '' dev.riesz.cli.internal.Main \
      solve eriksson-johnson --set mesh.elements=8 -o draft.png) && mv draft.jsa "$class_data"
  ) </dev/null >>"$log" 2>&1
  rm -f "$build"/draft.*
}

make_current() {
  echo "${build##*/}" >"$builds/next" && mv -f "$builds/next" "$builds/current"
}
