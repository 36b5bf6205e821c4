; Edits the user's PATH in a buffer of its own, since NSIS would cut a long one short.

!define PATH_BYTES 65536
!define /math PATH_BUFFER_BYTES ${PATH_BYTES} + 8192

; Takes $INSTDIR out of the PATH, and puts ENTRY at its end. ENTRY is empty, or a folder and a semicolon.
!macro SetPathEntry ENTRY
  System::Call 'advapi32::RegCreateKeyW(p 0x80000001, w "Environment", *p .r0)'
  System::Alloc ${PATH_BUFFER_BYTES}
  Pop $1
  ; With a semicolon on either side, the first and the last entry are like any other.
  System::Call 'kernel32::lstrcpyW(p r1, w ";")'
  IntPtrOp $2 $1 + 2
  System::Call 'advapi32::RegQueryValueExW(p r0, w "Path", p 0, p 0, p r2, *i ${PATH_BYTES}) i .r3'
  ${If} $3 = 0
  ${OrIf} $3 = 2 ; There is none yet.
    System::Call 'kernel32::lstrlenW(p r2) i .r3'
    ${If} $3 > 0
      System::Call 'kernel32::lstrcatW(p r1, w ";")'
    ${EndIf}
    StrCpy $4 ";$INSTDIR;"
    System::Call 'shlwapi::StrStrIW(p r1, w r4) p .r3'
    ${If} $3 P<> 0
      StrLen $4 ";$INSTDIR"
      IntOp $4 $4 * 2
      IntPtrOp $4 $3 + $4
      System::Call 'kernel32::lstrlenW(p r4) i .r5'
      IntOp $5 $5 + 1
      IntOp $5 $5 * 2
      System::Call 'ntdll::RtlMoveMemory(p r3, p r4, p r5)'
    ${EndIf}
    StrCpy $4 "${ENTRY}"
    System::Call 'kernel32::lstrcatW(p r1, w r4)'
    System::Call 'kernel32::lstrlenW(p r2) i .r3'
    ${If} $3 = 0
      DeleteRegValue HKCU Environment Path
    ${Else}
      ; The last semicolon becomes the end.
      IntOp $3 $3 * 2
      IntPtrOp $4 $1 + $3
      System::Call '*$4(&i2 0)'
      System::Call 'advapi32::RegSetValueExW(p r0, w "Path", i 0, i 2, p r2, i r3)' ; REG_EXPAND_SZ
    ${EndIf}
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=500
  ${EndIf}
  System::Free $1
  System::Call 'advapi32::RegCloseKey(p r0)'
!macroend
