# The part of the launchers that both share. The caller sets _esp_self, _esp_module, _esp_main,
# _esp_tuning, which has options for the JVM, and
# _esp_rehearse, a fixed run from which the class-data archive is made.
#
# A usual start forks nothing, but for one find in a checkout. Names begin with _esp_ so that no
# variable of the user's is changed on its way to the program, and nothing here reads standard input
# or writes standard output.

_esp_fail() {
  printf '%s: %s\n' "${_esp_self##*/}" "$1" >&2
  exit 1
}

_esp_find_home() {
  case $_esp_self in /*) _esp_bin=${_esp_self%/*} ;; *) _esp_bin=$PWD/${_esp_self%/*} ;; esac
  # One spelling for each install, since the archive holds the paths of the jars.
  case $_esp_bin in
    */./* | */../* | *//*) _esp_bin=$(cd -P -- "${_esp_self%/*}/." >/dev/null && pwd) ;;
  esac
  _esp_home=${_esp_bin%/bin}
  [ -L "$_esp_bin" ] || [ "$_esp_home" = "$_esp_bin" ] &&
    _esp_home=$(cd -P -- "$_esp_bin/.." >/dev/null && pwd)
}

_esp_find_java() {
  if [ -n "${JAVA_HOME-}" ]; then
    _esp_java=$JAVA_HOME/bin/java
    [ -x "$_esp_java" ] || _esp_fail "there is no bin/java in JAVA_HOME, $JAVA_HOME"
  else
    _esp_rest=$PATH:
    _esp_java=
    until [ -f "$_esp_java" ] && [ -x "$_esp_java" ]; do
      [ -n "$_esp_rest" ] || _esp_fail "Java 17 or later is needed; put it on PATH or set JAVA_HOME"
      _esp_java=${_esp_rest%%:*}
      _esp_java=${_esp_java:-.}/java
      _esp_rest=${_esp_rest#*:}
    done
  fi
  case $_esp_java in /*) ;; *) _esp_java=$PWD/$_esp_java ;; esac
}

_esp_choose_heap() {
  _esp_heap=
  [ -n "${ESPALIER_MAX_MEMORY-}" ] || return 0
  _esp_size=${ESPALIER_MAX_MEMORY%[bB]}
  _esp_number=${_esp_size%[kKmMgG]}
  case $_esp_number in
    '' | 0* | *[!0-9]* | ?????????????*) _esp_megabytes=0 ;;
    *)
      case $_esp_size in
        *[gG]) _esp_megabytes=$((_esp_number * 1024)) ;;
        *[mM]) _esp_megabytes=$_esp_number ;;
        *[kK]) _esp_megabytes=$((_esp_number / 1024)) ;;
        *) _esp_megabytes=$((_esp_number / 1048576)) ;;
      esac
      ;;
  esac
  [ "$_esp_megabytes" -ge 16 ] && [ "$_esp_megabytes" -le 1048576 ] || _esp_fail \
    "ESPALIER_MAX_MEMORY must be a size from 16m to 1024g, such as 256m, not '$ESPALIER_MAX_MEMORY'"
  _esp_heap=-Xmx${_esp_megabytes}m
  # The usual young generation would leave a small heap no room for what lives long.
  [ "$_esp_megabytes" -ge 192 ] || _esp_heap="$_esp_heap -XX:NewSize=$((_esp_megabytes / 3))m"
}

# The JVM refuses two collectors, so the last that the user names turns off all the others.
_esp_choose_collector() {
  _esp_collector=
  _esp_chosen=
  for _esp_option in ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${ESPALIER_JAVA_OPTS-} ${_JAVA_OPTIONS-}; do
    for _esp_name in Serial Parallel G1 Z Shenandoah Epsilon; do
      case $_esp_option in *-XX:+Use${_esp_name}GC | *-XX:+Use${_esp_name}GC[\"\'])
        _esp_collector="$_esp_collector -XX:-Use${_esp_chosen:-Serial}GC -XX:+Use${_esp_name}GC"
        _esp_chosen=$_esp_name
        ;;
      esac
    done
  done
}

# A JVM that catches signals exits where it should die, so ^C would not stop a calling script, and
# it takes SIGQUIT for itself. Only a run that can enter a break or save itself needs to catch them.
_esp_choose_signals() {
  _esp_signals='-Xrs -XX:+DisableAttachMechanism'
  case $_esp_module:${1-} in
    tools:repl | tools:resume) _esp_signals= ;;
    tools:run | tools:each)
      for _esp_option; do
        case $_esp_option in --) break ;; --debug* | --save | --save=*) _esp_signals= ;; esac
      done
      ;;
  esac
}

# Ends a subshell by printing what has changed since the last finished build began. It takes
# further tests for find.
_esp_changes() {
  set -- "$_esp_home/pom.xml" "$_esp_home/vm/pom.xml" "$_esp_home/vm/src/main" -newer "$_esp_built" "$@"
  [ "$_esp_module" = vm ] || set -- "$_esp_home/lisp-front/pom.xml" "$_esp_home/lisp-front/src/main" \
    "$_esp_home/docs/lisp-functions.md" "$_esp_home/docs/common-functions.md" \
    "$_esp_home/tools/pom.xml" "$_esp_home/tools/src/main" "$@"
  LC_ALL=C exec find "$@" 2>/dev/null
}

_esp_is_built() {
  [ -f "$_esp_jar" ] && [ -f "$_esp_built" ]
}

# Whether a stamp that was made by touch -r still has the time of its file.
_esp_unchanged() {
  [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# The JVM crashes on an archive that has been cut short. A whole one has the time of the jar.
_esp_is_fresh() {
  _esp_unchanged "$_esp_jar" "$1/classes.jsa" &&
    _esp_unchanged "$_esp_java" "$1/java.stamp" &&
    _esp_unchanged "$_esp_jar" "$1/jar.stamp" &&
    _esp_unchanged "$_esp_lisp_jar" "$1/lisp.stamp" &&
    _esp_unchanged "$_esp_vm_jar" "$1/vm.stamp"
}

# Sets _esp_archive to the class-data archive, which is kept with the install if possible.
_esp_find_archive() {
  _esp_archive=
  case ${XDG_CACHE_HOME-} in
    /*) _esp_users_cache=$XDG_CACHE_HOME ;;
    *) case ${HOME-} in /*) _esp_users_cache=$HOME/.cache ;; *) _esp_users_cache= ;; esac ;;
  esac
  set -- "$_esp_cache$_esp_java" \
    ${_esp_users_cache:+"$_esp_users_cache/espalier$_esp_cache$_esp_java"}
  for _esp_folder; do
    # The same install can be reached by several paths, and an archive serves only its own.
    _esp_folder=$_esp_folder$_esp_home
    _esp_is_fresh "$_esp_folder" && _esp_archive=$_esp_folder/classes.jsa && return
  done
  . "$_esp_home/bin/first-run.sh"
  _esp_check_java
  for _esp_folder; do
    _esp_folder=$_esp_folder$_esp_home
    _esp_train "$_esp_folder" && _esp_archive=$_esp_folder/classes.jsa && return
  done
}

[ "${PWD-}" -ef . ] || env pwd -P >/dev/null 2>&1 ||
  _esp_fail "the working folder has been deleted, and Java cannot start in it"
_esp_find_home
case $_esp_home in *:*) _esp_fail "Java cannot run from a path with a colon: $_esp_home" ;; esac
_esp_find_java
_esp_choose_heap

# The JVM would take a closed descriptor for a file of its own.
{ true 3<&0; } 2>/dev/null || exec </dev/null

if [ -f "$_esp_home/pom.xml" ]; then
  _esp_target=$_esp_home/$_esp_module/target
  _esp_jar=$_esp_target/espalier-$_esp_module.jar
  _esp_lib=$_esp_target/lib
  _esp_cache=$_esp_target/cache
  _esp_built=$_esp_target/build.stamp
  if [ -d "$_esp_home/target/building" ] || ! _esp_is_built ||
    { [ "${ESPALIER_REBUILD-}" != no ] && [ -n "$(_esp_changes)" ]; }; then
    . "$_esp_home/bin/first-run.sh"
    _esp_check_java
    _esp_build || exit 1
  fi
else
  _esp_jar=$_esp_home/lib/espalier-$_esp_module.jar
  _esp_lib=$_esp_home/lib
  _esp_cache=$_esp_home/cache/$_esp_module
  [ -f "$_esp_jar" ] || _esp_fail "the install is incomplete: there is no $_esp_jar"
fi

if [ "$_esp_module" = vm ]; then
  _esp_vm_jar=$_esp_jar
  _esp_lisp_jar=$_esp_jar
  _esp_classpath="$_esp_jar:$_esp_lib/*"
else
  _esp_vm_jar=$_esp_lib/espalier-vm.jar
  _esp_lisp_jar=$_esp_lib/espalier-lisp-front.jar
  # The JVM opens jars in this order until it finds the Lisp's image.
  _esp_classpath="$_esp_lisp_jar:$_esp_jar:$_esp_lib/*"
fi

# The JVM can name only the files that its locale can spell, and would give the system's reasons in
# another language than ours. The program sees the user's own settings.
_esp_locale=${LC_ALL+=$LC_ALL}
_esp_language=${LANGUAGE+=$LANGUAGE}
export LC_ALL=C.UTF-8
unset LANGUAGE

_esp_find_archive
[ -s "$_esp_archive" ] || _esp_archive=

set -f
_esp_choose_collector
# Other collectors refuse the serial one's ratio in a small heap.
case $_esp_chosen in '' | Serial) ;; *) _esp_heap="$_esp_heap -XX:SurvivorRatio=8" ;; esac
_esp_choose_signals "$@"
exec "$_esp_java" "@$_esp_home/bin/jvm.options" $_esp_tuning $_esp_heap $_esp_signals \
  ${_esp_archive:+"-XX:SharedArchiveFile=$_esp_archive"} \
  "-Despalier.LC_ALL=$_esp_locale" "-Despalier.LANGUAGE=$_esp_language" \
  -Despalier.watchMemory=true ${ESPALIER_JAVA_OPTS-} $_esp_collector \
  -cp "$_esp_classpath${ESPALIER_CLASSPATH:+:$ESPALIER_CLASSPATH}" \
  "$_esp_main" "$@"
