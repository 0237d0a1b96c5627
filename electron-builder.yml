appId: org.squire-sqr.Squire
productName: Squire
copyright: The Squire authors. MIT licence.
directories:
  output: release
  buildResources: assets/icons
# The package's own `main` is the library.
extraMetadata:
  main: dist/electron/main.cjs
  desktopName: squire.desktop
  author: { name: The Squire authors }
files:
  - dist/**
  - assets/**
  - '!dist/types/**'
# The native modules are prebuilt on Node-API, which Electron shares.
npmRebuild: false
afterPack: scripts/package/after-pack.mjs
electronFuses:
  # Each run's process is the application's binary acting as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
win:
  target: nsis
nsis:
  oneClick: false
  # The file types and PATH are set for all users, a scheduler's account among them.
  perMachine: true
  allowToChangeInstallationDirectory: true
  # It registers the file types itself, since electron-builder would take them from other programs unasked.
  include: scripts/package/installer.nsh
mac:
  target: dmg
  category: public.app-category.developer-tools
  fileAssociations: &fileTypes
    - { ext: sqr, name: Squire.Program, description: SQR program, mimeType: text/x-sqr, role: Editor }
    - { ext: sqc, name: Squire.Include, description: SQR include file, mimeType: text/x-sqr-include, role: Editor }
    - { ext: sqt, name: Squire.Compiled, description: Compiled SQR program, mimeType: application/x-sqt, role: Viewer }
    - { ext: spf, name: Squire.Report, description: SQR report, mimeType: application/x-spf, role: Viewer }
linux:
  target: [AppImage, tar.gz]
  executableName: squire
  category: Development
  fileAssociations: *fileTypes
  synopsis: Runs, edits and debugs SQR reports
  desktop:
    entry:
      Actions: Edit;
    desktopActions:
      Edit:
        Name: Edit
        Exec: squire --edit %U
