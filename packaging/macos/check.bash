# What can be seen of the applications for macOS without a Mac: the part of .ci/check-packages that is their own.

linux_java=$(dirname "$(realpath "$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")")")/..
hide_java
cd "$scratch"

for name in arm64 x64; do
    step $name
    processor=${name/x64/x86_64}
    unzip -q "$checkout/target/sideband-$version-macos-$name.zip" -d "my music"
    contents="$scratch/my music/Sideband.app/Contents"
    app=$contents/Resources
    /usr/bin/python3 - "$contents" $processor <<'PYTHON'
import os, plistlib, sys
os.chdir(sys.argv[1])
about = plistlib.load(open("Info.plist", "rb"))
assert os.access("MacOS/" + about["CFBundleExecutable"], os.X_OK)
assert open("Resources/" + about["CFBundleIconFile"], "rb").read(4) == b"icns"
assert about["LSArchitecturePriority"] == [sys.argv[2]]
PYTHON
    for program in "$app"/runtime/{bin/java,lib/jspawnhelper}; do [[ -x $program ]] || fail "$program is not a program"; done
    for binary in "$app"/runtime/{bin/java,lib/server/libjvm.dylib} "$app"/natives/lib{lwjgl,SDL3,flatlaf-macos-$processor}.dylib; do
        expect "Mach-O 64-bit $processor" file -b "$binary"
    done
    expect_licences "$app"

    # The scripts and the jars can run here, with another Java in the place of the application's own.
    printf '#!/bin/sh\necho "$*"\n' >"$app/runtime/bin/java"
    XDG_CACHE_HOME=$scratch expect "live.options .*-Xdock:name=Sideband .*-jar $app/sideband.jar demo$" "$contents/MacOS/Sideband" demo
    rm -r "$app/runtime"
    ln -s "$linux_java" "$app/runtime"
    expect "^Sideband $version, kernel: vector" limited "$app/sideband" --version
    rm -r "my music"
done
