# The installer for Windows: the part of packaging/build that is its own.

# Java 17 suits Wine best, where the installer is tested.
scanner_version=7.3.0.5189
app=$work/stage/app
vst3=$work/stage/vst3

build_launchers() {
    # What jni.h takes from its folder for Linux suits 64-bit Windows too.
    local headers
    headers=$(dirname "$(realpath "$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac")")")/../include
    x86_64-w64-mingw32-windres -I "$here" "-DVERSION_NUMBERS=$(tr . , <<<"${version%%-*}"),0" "$here/launcher.rc" "$work/resources.o"
    compile() {
        x86_64-w64-mingw32-gcc -std=c11 -Os -s -Wall -Wextra -Wconversion -Wshadow -Werror -municode \
            -isystem "$headers" -isystem "$headers/linux" "$here/launcher.c" "$work/resources.o" "$@"
    }
    compile -DWINDOWED=false -o "$app/sideband.exe"
    compile -DWINDOWED=true -mwindows -o "$app/sidebandw.exe"
}

# Prints the NSIS lines that remove what a staged folder holds from where it is installed, and nothing that a user has put there.
removal() {
    find "$1" -mindepth 1 -depth \( -type d -printf "RMDir \"$2/%P\"\n" -o \
        -path "$app/patches/*" -printf "!insertmacro DeleteUnlessChanged \"$2/%P\"\n" -o -printf "Delete \"$2/%P\"\n" \) | tr / '\\'
}

need makensis nsis x86_64-w64-mingw32-gcc gcc-mingw-w64-x86-64-win32
runtime=${runtime:-$(fetch_runtime $scanner_version windows-x64)}
check_runtime "$runtime" Windows
[[ $(release_field "$runtime" OS_ARCH) == x86_64 ]] || fail "$runtime: is not a Java for x86-64"
unpack "$app"
"$checkout/packaging/list-classes" "${JAVA_HOME:+$JAVA_HOME/bin/}java" "$app"
keep_natives "$app" windows windows-x86_64
rm -rf "$app"/{sideband,completion,plugin}
cp -rL "$runtime" "$app/runtime"
note_runtime "$app" "$(release_field "$runtime" IMPLEMENTOR)"
cat "$here/licences.md" >>"$app/licences/README.md"
cp /usr/share/doc/mingw-w64-common/copyright "$app/licences/MinGW-w64.txt"
build_launchers
"$checkout/plugin/build-windows" "$vst3"

# The uninstaller knows a patch that the user has changed by its time.
find "$app" -type f -exec touch -r "$archive" {} +
{ removal "$app" '$INSTDIR' && removal "$vst3" '${VST3}'; } >"$work/stage/removal.nsh"
installer=$work/sideband-$version-windows-x64.exe
LC_ALL=C.UTF-8 makensis -V2 "-DVERSION=$version" "-DSTAGE=$work/stage" "-DOUTPUT=$installer" "$here/installer.nsi"
deliver "$installer"
