; What Squire adds to electron-builder's installer: the file types, and the commands' place on PATH.
; A silent installation takes no file type from another program unless it is given /TAKETYPES, and changes PATH only
; with /ADDPATH.
!include FileFunc.nsh
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

; Here is noted what the uninstaller has to undo.
!define SQUIRE_KEY "Software\Squire"
!define CLASSES_KEY "Software\Classes"
!define ENVIRONMENT_KEY "SYSTEM\CurrentControlSet\Control\Session Manager\Environment"

!macro forEachFileType ACTION
  !insertmacro ${ACTION} .sqr Squire.Program "SQR program"
  !insertmacro ${ACTION} .sqc Squire.Include "SQR include file"
  !insertmacro ${ACTION} .sqt Squire.Compiled "Compiled SQR program"
  !insertmacro ${ACTION} .spf Squire.Report "SQR report"
!macroend

; Sets $R0 to "yes" if the installer was given the switch, or if the user agrees.
!macro ask SWITCH DEFAULT_BUTTON QUESTION
  ${GetParameters} $R0
  ClearErrors
  ${GetOptions} $R0 "${SWITCH}" $R0
  ${IfNot} ${Errors}
    StrCpy $R0 "yes"
  ${ElseIf} ${Cmd} `MessageBox MB_YESNO|MB_ICONQUESTION|${DEFAULT_BUTTON} "${QUESTION}" /SD IDNO IDYES`
    StrCpy $R0 "yes"
  ${Else}
    StrCpy $R0 "no"
  ${EndIf}
!macroend

; Squire is always offered under "Open with". It becomes the default where there is none, or with the user's consent.
!macro addFileType EXTENSION CLASS DESCRIPTION
  WriteRegStr HKLM "${CLASSES_KEY}\${CLASS}" "" "${DESCRIPTION}"
  WriteRegStr HKLM "${CLASSES_KEY}\${CLASS}\DefaultIcon" "" "$appExe,0"
  WriteRegStr HKLM "${CLASSES_KEY}\${CLASS}\shell" "" "open"
  WriteRegStr HKLM "${CLASSES_KEY}\${CLASS}\shell\open\command" "" '"$appExe" "%1"'
  WriteRegStr HKLM "${CLASSES_KEY}\${EXTENSION}\OpenWithProgids" "${CLASS}" ""
  ReadRegStr $R1 HKLM "${CLASSES_KEY}\${EXTENSION}" ""
  ${If} $R1 != "${CLASS}"
    StrCpy $R0 "yes"
    ${If} $R1 != ""
      !insertmacro ask /TAKETYPES MB_DEFBUTTON2 \
        "${EXTENSION} files now open with another program ($R1).$\n$\nOpen them with Squire instead? Uninstalling Squire gives them back."
    ${EndIf}
    ${If} $R0 == "yes"
      WriteRegStr HKLM "${SQUIRE_KEY}" "${EXTENSION}" $R1
      WriteRegStr HKLM "${CLASSES_KEY}\${EXTENSION}" "" "${CLASS}"
    ${EndIf}
  ${EndIf}
!macroend

; A type that another program has taken since stays with that program.
!macro removeFileType EXTENSION CLASS DESCRIPTION
  ReadRegStr $R0 HKLM "${CLASSES_KEY}\${EXTENSION}" ""
  ReadRegStr $R1 HKLM "${SQUIRE_KEY}" "${EXTENSION}"
  ${If} $R0 == "${CLASS}"
    ${If} $R1 == ""
      DeleteRegValue HKLM "${CLASSES_KEY}\${EXTENSION}" ""
    ${Else}
      WriteRegStr HKLM "${CLASSES_KEY}\${EXTENSION}" "" $R1
    ${EndIf}
  ${EndIf}
  DeleteRegValue HKLM "${CLASSES_KEY}\${EXTENSION}\OpenWithProgids" "${CLASS}"
  DeleteRegKey HKLM "${CLASSES_KEY}\${CLASS}"
!macroend

; Puts the folder NEW, which may be empty, in the place of the one that Squire added to PATH before.
; NSIS reads a text that is too long for it as empty, and writing that back would wipe PATH.
!macro setFolderOnPath NEW
  ReadRegStr $R1 HKLM "${ENVIRONMENT_KEY}" Path
  ReadRegStr $R2 HKLM "${SQUIRE_KEY}" FolderOnPath
  StrLen $R3 ";$R1;${NEW};"
  IntOp $R3 $R3 + 1
  ${If} $R1 == ""
  ${OrIf} $R3 >= ${NSIS_MAX_STRLEN}
    MessageBox MB_OK|MB_ICONEXCLAMATION \
      "PATH is too long to be changed safely, and was left as it is. Squire's commands are in $INSTDIR\resources\bin." /SD IDOK
  ${Else}
    ${If} $R2 != ""
      ${WordReplace} ";$R1;" ";$R2;" ";" "+" $R1
      StrCpy $R1 $R1 -1 1
    ${EndIf}
    ${If} "${NEW}" != ""
      StrCpy $R1 "$R1;${NEW}"
    ${EndIf}
    WriteRegExpandStr HKLM "${ENVIRONMENT_KEY}" Path $R1
    WriteRegStr HKLM "${SQUIRE_KEY}" FolderOnPath "${NEW}"
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=5000
  ${EndIf}
!macroend

!macro tellExplorerOfFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

!macro customInstall
  !insertmacro forEachFileType addFileType
  WriteRegStr HKLM "${CLASSES_KEY}\Squire.Program\shell\open" "" "Run"
  WriteRegStr HKLM "${CLASSES_KEY}\Squire.Program\shell\edit" "" "Edit"
  WriteRegStr HKLM "${CLASSES_KEY}\Squire.Program\shell\edit\command" "" '"$appExe" --edit "%1"'
  !insertmacro tellExplorerOfFileTypes

  ReadRegStr $R0 HKLM "${SQUIRE_KEY}" FolderOnPath
  ${If} $R0 == ""
    !insertmacro ask /ADDPATH MB_DEFBUTTON1 \
      "Add Squire's commands (sqr, sqrw and the others) to PATH, for batch files and schedulers?$\n$\nThey go last, so an SQR that is already on PATH still comes first."
  ${EndIf}
  ${If} $R0 != "no"
    !insertmacro setFolderOnPath "$INSTDIR\resources\bin"
  ${EndIf}
!macroend

; An upgrade runs the older uninstaller first, and the user's choices must outlast that.
!macro customUnInstall
  ${IfNot} ${isUpdated}
    !insertmacro forEachFileType removeFileType
    !insertmacro tellExplorerOfFileTypes
    ReadRegStr $R0 HKLM "${SQUIRE_KEY}" FolderOnPath
    ${If} $R0 != ""
      !insertmacro setFolderOnPath ""
    ${EndIf}
    DeleteRegKey HKLM "${SQUIRE_KEY}"
  ${EndIf}
!macroend
