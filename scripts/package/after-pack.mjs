// electron-builder's hook: adds the commands to the application's resources, on a Node of their own.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Arch } from 'electron-builder';
import { layOutCommands } from './commands.mjs';
import { examineNode } from './node-binary.mjs';

function executableOf(appOutDir, platform, packager) {
  const product = packager.appInfo.productFilename;
  if (platform === 'darwin') return join(appOutDir, `${product}.app`, 'Contents', 'MacOS', product);
  return join(appOutDir, platform === 'win32' ? `${product}.exe` : packager.executableName);
}

export default function addCommands({ appOutDir, electronPlatformName: platform, arch, packager }) {
  const node = examineNode(process.env.SQUIRE_PACKAGE_NODE || process.execPath);
  if (node.platform !== platform || node.arch !== Arch[arch]) {
    throw new Error(
      `${node.file} is for ${node.system}. Set SQUIRE_PACKAGE_NODE to a Node for ${platform}-${Arch[arch]}.`,
    );
  }
  const resources = packager.getResourcesDir(appOutDir);
  layOutCommands(resources, node);
  // This is how sqrw finds the application that it came with.
  const built = join(resources, 'squire', 'dist');
  writeFileSync(join(built, 'application.txt'), relative(built, executableOf(appOutDir, platform, packager)));
}
