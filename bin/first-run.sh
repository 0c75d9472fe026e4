# What a launcher does only now and then: building a checkout, and making the class-data archive.

_esp_check_java() {
  _esp_real_home=$(cd -P -- "$_esp_home" && pwd)
  if command -v iconv >/dev/null &&
    ! printf '%s\n' "$_esp_home" "$_esp_real_home" | iconv -f UTF-8 -t UTF-16 >/dev/null 2>&1; then
    _esp_fail "Java cannot run from a path that is not UTF-8: $_esp_real_home"
  fi
  case $("$_esp_java" -version 2>&1 </dev/null) in
    *'version "'[1-9][.\"]* | *'version "1'[0-6][.\"]*)
      _esp_fail "Java 17 or later is needed, and $_esp_java is older; set JAVA_HOME" ;;
  esac
}

# Takes the build lock, a folder that holds its owner's process id. A killed owner loses it.
_esp_lock() {
  _esp_waited=0
  until mkdir "$1" 2>/dev/null; do
    [ "$_esp_waited" = 0 ] && echo "${_esp_self##*/}: waiting for another build to finish"
    _esp_waited=$((_esp_waited + 1))
    _esp_owner=$(cat "$1/pid" 2>/dev/null)
    sleep 1
    if [ "$_esp_waited" -gt 2 ] && ! kill -0 "$_esp_owner" 2>/dev/null &&
      [ "$_esp_owner" = "$(cat "$1/pid" 2>/dev/null)" ]; then
      rm -rf "$1"
    fi
  done
  echo $$ >"$1/pid"
}

# A build that is out of date still runs where no other can be made.
_esp_cannot_build() {
  _esp_is_built || _esp_fail "the checkout is not built, and $1"
  echo "${_esp_self##*/}: running the last build; the source has changed, but $1"
  exit 0
}

# Picks lines from Maven's log as they come, which only some greps can do.
_esp_show_progress() {
  while IFS= read -r _esp_line || [ -n "$_esp_line" ]; do
    case $_esp_line in '[INFO] Building '[!j]* | '[ERROR'*) printf '%s\n' "$_esp_line" ;; esac
  done
}

# Maven writes the stamp last, so a build that fails or is killed leaves none.
_esp_build() (
  cd "$_esp_home" && mkdir -p target 2>/dev/null && [ -w target ] ||
    _esp_cannot_build "$_esp_home cannot be written"
  _esp_lock target/building
  trap 'rm -rf target/building' EXIT
  trap 'exit 1' HUP INT TERM
  # A file that is dated in the future would be newer than every build.
  _esp_is_built && [ -z "$(_esp_changes ! -newer target/building/pid)" ] && exit
  command -v mvn >/dev/null || _esp_cannot_build "Maven (mvn) is not on PATH"
  echo "${_esp_self##*/}: building in $_esp_home"
  rm -f "$_esp_built"
  # Maven's own options name a collector too, and come first.
  set -f
  unset ESPALIER_JAVA_OPTS
  _esp_choose_collector
  export MAVEN_OPTS="${MAVEN_OPTS-} $_esp_collector"
  mvn --batch-mode -Dquick -DskipTests -Dmaven.test.skip -pl "$_esp_module" -am package 2>&1 |
    tee target/build.log | _esp_show_progress
  _esp_is_built || _esp_fail "the build failed; its log is $_esp_home/target/build.log"
) </dev/null >&2

# Makes the archive in a scratch folder and renames it into place, so that a run which starts
# meanwhile sees a whole archive or none. The archive is a static one, since a dynamic one leaves
# out classes as old as picocli's. A JVM that cannot make one is not asked again: it gets an empty one.
_esp_train() (
  scratch=$1/training.$$
  mkdir -p "$scratch" && cd "$scratch" || exit
  trap 'cd / && rm -rf "$scratch"' EXIT
  trap 'exit 1' HUP INT TERM
  touch -r "$_esp_java" java.stamp && touch -r "$_esp_jar" jar.stamp &&
    touch -r "$_esp_lisp_jar" lisp.stamp && touch -r "$_esp_vm_jar" vm.stamp || exit
  set -- "$_esp_java" "@$_esp_home/bin/jvm.options" -cp "$_esp_classpath"
  unset ESPALIER_TIER ESPALIER_JETS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  _esp_rehearse "$@" -XX:DumpLoadedClassList=classes.txt
  if ! "$@" -Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=classes.jsa; then
    # Half an archive means a full disk, which may pass.
    [ -e classes.jsa ] && exit 1
    : >classes.jsa
  fi
  touch -r jar.stamp classes.jsa || exit
  sync classes.jsa
  mv -f classes.jsa .. && mv -f java.stamp jar.stamp lisp.stamp vm.stamp ..
) </dev/null >/dev/null 2>&1
