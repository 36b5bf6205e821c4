# The zipped applications for macOS: the part of packaging/build that is its own.

scanner_version=8.1.0.6389

# Takes the folder of a Java for macOS, whose processor decides which application is made.
build_application() {
    local java=$1 name processor natives
    if [[ -d $java/Contents/Home ]]; then java=$java/Contents/Home; fi
    check_runtime "$java" Darwin
    case $(release_field "$java" OS_ARCH) in
        aarch64) name=arm64 processor=arm64 natives=macos-arm64 ;;
        x86_64) name=x64 processor=x86_64 natives=macos ;;
        *) fail "$java: is for neither Apple silicon nor Intel" ;;
    esac
    local contents=$work/$name/Sideband.app/Contents
    local app=$contents/Resources
    unpack "$app"
    keep_natives "$app" $natives macos-$processor
    rm -rf "$app/plugin"
    cp -rL "$java" "$app/runtime"
    # Java starts other programs through the second, which not every zip marks as a program.
    chmod +x "$app"/runtime/bin/* "$app/runtime/lib/jspawnhelper"
    note_runtime "$app" "$(release_field "$java" IMPLEMENTOR)"
    cp "$here/Sideband.icns" "$app"
    install -D "$here/Sideband" -t "$contents/MacOS"
    sed "s/@VERSION@/$version/; s/@PROCESSOR@/$processor/" "$here/Info.plist" >"$contents/Info.plist"
    chmod -R u+w,go=u-w "$contents"
    local package=$work/sideband-$version-macos-$name.zip
    (cd "$work/$name" && zip -qr3 -n .jar "$package" Sideband.app)
    deliver "$package"
}

need zip zip
if [[ -n $runtime ]]; then
    build_application "$runtime"
else
    for platform in macosx-aarch64 macosx-x64; do
        runtime=$(fetch_runtime $scanner_version $platform)
        build_application "$runtime"
    done
fi
