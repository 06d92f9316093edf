appId: app.tinsmith.desktop
productName: Tinsmith
copyright: Copyright © The Tinsmith authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: packaging
  output: dist
files:
  - out/**
  - '!out/types'
  - resources/**
  - LICENSE
  - NOTICE.md
# Threads and the engine's file handles need real files.
asarUnpack:
  - out/main/**
  - resources/**
  - node_modules/laz-perf/**
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

# Not CSV, TIFF, XML or DXF: an installer would take those from the programs that they belong to.
fileAssociations:
  - { ext: tinsmith, name: Tinsmith project, mimeType: application/x-tinsmith, role: Editor, rank: Owner }
  - { ext: las, name: LAS point cloud, mimeType: application/vnd.las, role: Viewer, rank: Alternate }
  - { ext: laz, name: LAZ point cloud, mimeType: application/vnd.laszip, role: Viewer, rank: Alternate }
  - { ext: landxml, name: LandXML surface, mimeType: application/x-landxml, role: Viewer, rank: Alternate }

win:
  target: nsis
nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
  allowToChangeInstallationDirectory: true
mac:
  category: public.app-category.productivity
  target:
    - { target: dmg, arch: [arm64, x64] }
linux:
  category: Science
  maintainer: The Tinsmith authors
  # `tinsmith` is the command's name.
  executableName: tinsmith-desktop
  target: [deb, AppImage]
